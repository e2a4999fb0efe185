// Times other libraries on the same files: `tinyobj FILE.obj`, or `osg FILE`.

#include "core/Error.h"
#include "core/io/SceneFile.h"
#include "core/scene/View.h"
#include "tests/bench/Timing.h"

#include <glm/gtc/type_ptr.hpp>
#include <osg/Geometry>
#include <osg/MatrixTransform>
#include <osgViewer/Viewer>
#include <tiny_obj_loader.h>

namespace diorama::bench {
namespace {

void timeTinyObj(const char* path, Timings& timings) {
    tinyobj::ObjReader reader;
    timings.time("parse", [&] {
        if (!reader.ParseFromFile(path))
            throw Error(path, QString::fromStdString(reader.Error()));
    });
}

osg::ref_ptr<osg::Geometry> toOsg(const MeshData& mesh) {
    const auto arrayOf = [](const std::vector<glm::vec3>& values) {
        return new osg::Vec3Array(unsigned(values.size()), reinterpret_cast<const osg::Vec3*>(values.data()));
    };
    osg::ref_ptr<osg::Geometry> geometry = new osg::Geometry;
    geometry->setUseDisplayList(false);
    geometry->setUseVertexBufferObjects(true);
    geometry->setVertexArray(arrayOf(mesh.positions));
    geometry->setNormalArray(arrayOf(mesh.normals), osg::Array::BIND_PER_VERTEX);
    geometry->addPrimitiveSet(
        new osg::DrawElementsUInt(GL_TRIANGLES, unsigned(mesh.indices.size()), mesh.indices.data()));
    return geometry;
}

/// The same triangles from the same camera, off the screen, with one fixed-function light.
void timeOsg(const char* path, Timings& timings) {
    const Scene scene = loadFile(path).scene;
    const Poses poses(scene);
    const View view = defaultView(scene, poses, {1280, 720});
    const osg::ref_ptr<osg::Group> root = new osg::Group;
    std::map<const Geometry*, osg::ref_ptr<osg::Geometry>> shared;
    scene.walk([&](NodeId id, const Node& node) {
        const Geometry* geometry = scene.geometry(node);
        if (!geometry)
            return;
        if (!shared.contains(geometry))
            shared[geometry] = toOsg(geometry->data());
        const osg::ref_ptr<osg::MatrixTransform> placed =
            new osg::MatrixTransform(osg::Matrixd(glm::value_ptr(poses.matrix(id))));
        placed->addChild(shared[geometry]);
        root->addChild(placed);
    });

    const osg::ref_ptr<osg::GraphicsContext::Traits> traits = new osg::GraphicsContext::Traits;
    traits->readDISPLAY();
    traits->setUndefinedScreenDetailsToDefaultScreen();
    traits->width = view.size.width();
    traits->height = view.size.height();
    traits->pbuffer = true;
    osgViewer::Viewer viewer;
    viewer.setThreadingModel(osgViewer::Viewer::SingleThreaded);
    viewer.setReleaseContextAtEndOfFrameHint(false);
    osg::Camera& camera = *viewer.getCamera();
    camera.setGraphicsContext(osg::GraphicsContext::createGraphicsContext(traits));
    if (!camera.getGraphicsContext())
        throw Error("OpenSceneGraph has no context");
    camera.setViewport(0, 0, traits->width, traits->height);
    camera.setCullingMode(osg::CullSettings::VIEW_FRUSTUM_CULLING);
    camera.setProjectionMatrix(osg::Matrixd(glm::value_ptr(view.projection())));
    viewer.setSceneData(root);
    viewer.realize();
    for (int step = 0; step < 6; ++step) {
        camera.setViewMatrix(
            osg::Matrixd(glm::value_ptr(view.worldToEye() * Mat4(rotationAbout({0, 1, 0}, step * 0.3)))));
        timings.time(step == 0 ? "first" : "frame", [&] {
            viewer.frame();
            glFinish();
        });
    }
}

} // namespace
} // namespace diorama::bench

int main(int argc, char** argv) {
    using namespace diorama::bench;
    if (argc != 3)
        return 2;
    try {
        Timings timings;
        (std::string_view(argv[1]) == "osg" ? timeOsg : timeTinyObj)(argv[2], timings);
        timings.print();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
