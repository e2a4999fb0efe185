// Times other libraries on the same files: `tinyobj FILE.obj`, `osg FILE`, or `osg FILE TRIANGLES PIXELS` for a frame
// that is simplified as far as one of Diorama's drafts.

#include "core/Error.h"
#include "core/geometry/DetailLevels.h"
#include "core/io/SceneFile.h"
#include "core/property/Property.h"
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

/// What a draft draws, as `diorama bench` reports it.
struct Draft {
    double triangles;
    double pixels;
};

/// The finest of Diorama's own levels of detail that has no more than `triangles`, or else the coarsest.
osg::ref_ptr<osg::Geometry> simplified(const Geometry& geometry, double triangles) {
    const std::vector<DetailLevel> levels = detailLevelsOf(geometry, {});
    for (const DetailLevel& level : levels)
        if (double(level.primitives) <= triangles)
            return toOsg(level.geometry->data());
    return toOsg(levels.empty() ? geometry.data() : levels.back().geometry->data());
}

/// The same triangles from the same camera, off the screen, with one fixed-function light. Like Diorama, it culls back
/// faces only in a draft.
void timeOsg(const char* path, const std::optional<Draft>& draft, Timings& timings) {
    const Scene scene = loadFile(path).scene;
    const Poses poses(scene);
    const QSize fullSize(1280, 720);
    const double scale = draft ? std::sqrt(draft->pixels / (fullSize.width() * fullSize.height())) : 1;
    const View view = defaultView(scene, poses, fullSize * scale);
    const auto objects = double(idsOf(scene, Owner::Instance).size());
    const osg::ref_ptr<osg::Group> root = new osg::Group;
    root->getOrCreateStateSet()->setMode(GL_CULL_FACE, draft ? osg::StateAttribute::ON : osg::StateAttribute::OFF);
    std::map<const Geometry*, osg::ref_ptr<osg::Geometry>> shared;
    scene.walk([&](NodeId id, const Node& node) {
        const Geometry* geometry = scene.geometry(node);
        if (!geometry)
            return;
        if (!shared.contains(geometry))
            shared[geometry] = draft ? simplified(*geometry, draft->triangles / objects) : toOsg(geometry->data());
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
    for (int step = 0; step < (draft ? 16 : 4); ++step) {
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
    if (argc != 3 && argc != 5)
        return 2;
    try {
        Timings timings;
        if (std::string_view(argv[1]) != "osg")
            timeTinyObj(argv[2], timings);
        else if (argc == 5)
            timeOsg(argv[2], Draft{std::stod(argv[3]), std::stod(argv[4])}, timings);
        else
            timeOsg(argv[2], std::nullopt, timings);
        timings.print();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
