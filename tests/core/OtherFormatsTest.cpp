#include "core/io/Files.h"
#include "core/io/SceneFile.h"
#include "core/scene/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QScopeGuard>

#include <thread>

namespace diorama::test {

class OtherFormatsTest : public QObject {
    Q_OBJECT

    LoadedFile read(const QString& name, const QByteArray& text) const { return loadFile(m_scratch.write(name, text)); }

    /// Runs `work` with a shell script standing in for the importer.
    void withImporter(const QByteArray& script, const std::function<void()>& work) const {
        const QString path = m_scratch.write("importer", "#!/bin/sh\n" + script);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        const auto restore = qScopeGuard([usual = qgetenv("DIORAMA_IMPORT")] { qputenv("DIORAMA_IMPORT", usual); });
        qputenv("DIORAMA_IMPORT", path.toLocal8Bit());
        work();
    }

    static inline const QByteArray stl = "solid t\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 2 0 0\nvertex "
                                         "0 3 0\nendloop\nendfacet\nendsolid t\n";
    Scratch m_scratch;

private Q_SLOTS:
    void stlGetsItsNormals() {
        const Scene scene = read("a.STL", stl).scene;
        QCOMPARE(measure(scene).area, 3.0);
        COMPARE_NEAR(Vec3(scene.meshes[MeshId{1}].geometry->data().normals[0]), Vec3(0, 0, 1), 0);
    }

    void plyHasConcaveFacesColoursAndClouds() {
        const QByteArray head =
            "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
            "property uchar red\nproperty uchar green\nproperty uchar blue\n";
        const QByteArray vertices = "end_header\n0 0 0 255 51 0\n2 1 0 255 51 0\n4 0 0 255 51 0\n2 3 0 255 51 0\n";
        const Scene dart =
            read("a.ply", head + "element face 1\nproperty list uchar int vertex_indices\n" + vertices + "4 0 1 2 3\n")
                .scene;
        QCOMPARE(measure(dart).area, 4.0);
        COMPARE_NEAR(Vec3(dart.meshes[MeshId{1}].geometry->data().colors.at(0)), Vec3(1, 0.2, 0), 1e-6);
        QCOMPARE(measure(read("a.ply", head + vertices).scene).points, size_t(4));
    }

    void colladaHonoursItsUnitAndUpAxis() {
        const Scene scene =
            read("a.dae", R"(<COLLADA version="1.4.1"><asset><unit meter="0.01"/><up_axis>Z_UP</up_axis></asset>
            <library_cameras><camera id="c"><optics><technique_common><perspective><yfov>30</yfov><aspect_ratio>2</aspect_ratio>
              <znear>10</znear><zfar>5000</zfar></perspective></technique_common></optics></camera></library_cameras>
            <library_geometries><geometry id="g"><mesh><source id="p"><float_array id="f" count="9">0 0 0 100 0 0 0 0 200</float_array>
              <technique_common><accessor source="#f" count="3" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
              <param name="Z" type="float"/></accessor></technique_common></source><vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
              <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles></mesh></geometry></library_geometries>
            <library_visual_scenes><visual_scene id="s"><node id="n1" name="One"><instance_geometry url="#g"/></node>
              <node id="n2" name="Two"><translate>0 -300 0</translate><instance_geometry url="#g"/></node>
              <node id="n3" name="Eye"><instance_camera url="#c"/></node></visual_scene></library_visual_scenes>
            <scene><instance_visual_scene url="#s"/></scene></COLLADA>)")
                .scene;
        QCOMPARE(outline(scene), "a(One Two Eye)");
        QCOMPARE(scene.meshes.size(), size_t(1));
        COMPARE_NEAR(measure(scene).bounds.max, Vec3(1, 2, 3), 1e-5);
        const Camera& camera = *scene.nodes[named(scene, "Eye")].camera();
        COMPARE_NEAR(Vec3(camera.fov, camera.nearClip, camera.farClip), Vec3(30, 0.1, 50), 1e-3);
    }

    void fbxHonoursItsUnitAndUpAxis() {
        const Scene scene = read("a.fbx", R"(; FBX 7.4.0 project file
FBXHeaderExtension: {
  FBXVersion: 7400
}
GlobalSettings: {
  Properties70: {
    P: "UpAxis", "int", "Integer", "",2
    P: "UpAxisSign", "int", "Integer", "",1
    P: "FrontAxis", "int", "Integer", "",1
    P: "FrontAxisSign", "int", "Integer", "",-1
    P: "CoordAxis", "int", "Integer", "",0
    P: "CoordAxisSign", "int", "Integer", "",1
    P: "UnitScaleFactor", "double", "Number", "",2.54
  }
}
Objects: {
  Geometry: 1, "Geometry::g", "Mesh" {
    Vertices: *9 {
      a: 0,0,0,100,0,0,0,-50,200
    }
    PolygonVertexIndex: *3 {
      a: 0,1,-3
    }
    Layer: 0 {
      Version: 100
    }
  }
  Model: 2, "Model::Sail", "Mesh" {
    Version: 232
  }
}
Connections: {
  C: "OO",2,0
  C: "OO",1,2
}
)")
                                .scene;
        QCOMPARE(outline(scene), "a(Sail)");
        COMPARE_NEAR(measure(scene).bounds.max, Vec3(2.54, 5.08, 1.27), 1e-5);
    }

    void aModelOfAnyFormatCanBeASceneFilesMesh() {
        m_scratch.write("part.stl", stl);
        const Scene scene =
            read("a.diorama.json", R"({"format": "diorama", "version": 1, "meshes": [{"id": "m", "file": "part.stl"}],
                                                       "nodes": [{"id": "n", "mesh": "m", "scale": [2, 1, 1]}]})")
                .scene;
        QCOMPARE(measure(scene).area, 6.0);
    }

    void refusalsAndCrashesAreOnlyMessages() {
        VERIFY_CONTAINS(errorFrom([&] { read("a.3ds", "not a model at all"); }), "a.3ds: it cannot be read");
        withImporter("kill -SEGV $$",
                     [&] { VERIFY_CONTAINS(errorFrom([&] { read("a.stl", stl); }), "a.stl: the importer crashed"); });
    }

    void cancellingEndsAnImporterThatHangs() {
        withImporter("exec sleep 1000", [&] {
            Progress progress;
            const std::jthread canceller([&] {
                QThread::msleep(100);
                progress.cancel();
            });
            QVERIFY_THROWS_EXCEPTION(Cancelled, loadFile(m_scratch.write("a.stl", stl), progress));
        });
    }
};

DIORAMA_SUITE(OtherFormatsTest)

} // namespace diorama::test

#include "OtherFormatsTest.moc"
