#include "core/io/assets/Images.h"
#include "tests/support/FbxFiles.h"
#include "tests/support/Files.h"
#include "tests/support/Imported.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <glm/gtc/matrix_transform.hpp>

namespace diorama::test {

/// Each test runs on a text file, and on binary files with both sizes of offset.
class FbxImportTest : public QObject {
    Q_OBJECT

    static QByteArray bytesOf(FbxFile file) {
        QFETCH_GLOBAL(int, binaryVersion);
        if (binaryVersion > 0 && file.version == FbxFile().version)
            file.version = binaryVersion;
        return binaryVersion > 0 ? file.binary() : file.text();
    }

    Imported read(const FbxFile& file) const { return Imported(m_scratch.write("a.fbx", bytesOf(file))); }

    static FbxEntry layer(const QByteArray& type, int index, const QString& name, const FbxEntry& data) {
        const bool isMaterials = type == "Material";
        return {"LayerElement" + type,
                {index},
                {{"Name", {name}},
                 {"MappingInformationType", {isMaterials ? "ByPolygon" : "ByVertice"}},
                 {"ReferenceInformationType", {isMaterials ? "IndexToDirect" : "Direct"}},
                 data}};
    }

    static qlonglong addPaint(FbxFile& file, const QString& name, const Vec3& color) {
        return file.add("Material", name, "", {fbxSetting("DiffuseColor", color)});
    }

    static qlonglong addTexture(FbxFile& file, const QString& path, const std::vector<FbxEntry>& settings = {}) {
        return file.add("Texture", "map", "", settings, {{"RelativeFilename", {path}}});
    }

    /// Adds a square that has a material of these settings, and returns the material.
    static qlonglong addSample(FbxFile& file, const QString& name, const std::vector<FbxEntry>& settings) {
        const qlonglong material = file.add("Material", name, "", settings);
        file.addNode(name, 0, {}, {file.addSquare(), material});
        return material;
    }

    static qlonglong addOptic(FbxFile& file, const QString& kind, const QString& name,
                              const std::vector<FbxEntry>& settings) {
        return file.addNode(name, 0, {}, {file.add("NodeAttribute", name, kind, settings)}, kind);
    }

    /// Turns about the axes in the order of the letters.
    static Mat4 turned(const Vec3& degrees, std::string_view order = "xyz") {
        Mat4 matrix(1);
        for (const char letter : order)
            matrix = glm::rotate(Mat4(1), glm::radians(degrees[letter - 'x']), Mat3(1)[letter - 'x']) * matrix;
        return matrix;
    }

    Scratch m_scratch;

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<int>("binaryVersion");
        QTest::newRow("text") << 0;
        QTest::newRow("binary 7400") << 7400;
        QTest::newRow("binary 7700") << 7700;
    }

    void initTestCase() {
        m_scratch.write("red.png", imageOf(1, {0xFFFF0000}));
        m_scratch.write("grey.png", imageOf(1, {0xFF808080}));
        m_scratch.write("flat.png", imageOf(1, {0xFF8080FF}));
    }

    void randomChainsFollowTheFormatsFormula() {
        Random random(16);
        FbxFile file;
        const qlonglong square = file.addSquare();
        std::vector<Box> expected;
        qlonglong parent = 0;
        Mat4 world(1);
        for (int i = 0; i < 36; ++i) {
            if (i % 3 == 0) {
                parent = 0;
                world = Mat4(1);
            }
            const std::string_view orders[] = {"xyz", "xzy", "yzx", "yxz", "zxy", "zyx"};
            std::vector<FbxEntry> settings{fbxSetting("InheritType", 1), fbxSetting("RotationOrder", i % 6)};
            const auto pick = [&](const char* name, double low, double high) {
                const Vec3 value = random.vector(low, high);
                settings.push_back(fbxSetting(name, value));
                return value;
            };
            const auto move = [&](const char* name) { return translation(pick(name, -2, 2)); };
            const auto scale = [&](const char* name) { return glm::scale(Mat4(1), pick(name, 0.5, 2)); };
            const Mat4 turnPivot = move("RotationPivot");
            const Mat4 scalePivot = move("ScalingPivot");
            world *= move("Lcl Translation");
            world *= move("RotationOffset") * turnPivot;
            world *= turned(pick("PreRotation", -180, 180));
            world *= turned(pick("Lcl Rotation", -180, 180), orders[i % 6]);
            world *= glm::inverse(turned(pick("PostRotation", -180, 180))) * glm::inverse(turnPivot);
            world *= move("ScalingOffset") * scalePivot;
            world *= scale("Lcl Scaling") * glm::inverse(scalePivot);
            Mat4 ofMesh = world * move("GeometricTranslation");
            ofMesh *= turned(pick("GeometricRotation", -180, 180));
            ofMesh *= scale("GeometricScaling");
            parent = file.addNode(QString::number(i), parent, settings, {square});
            Box& box = expected.emplace_back();
            for (const Vec3& corner : {Vec3(0), Vec3(1, 0, 0), Vec3(1, 1, 0), Vec3(0, 1, 0)})
                box.add(transformPoint(ofMesh, corner));
        }
        const Imported model = read(file);
        QCOMPARE(model.scene.nodes.size(), expected.size() + 1);
        for (size_t i = 0; i < expected.size(); ++i) {
            COMPARE_NEAR(model.bounds(QString::number(i)).min, expected[i].min, 1e-4);
            COMPARE_NEAR(model.bounds(QString::number(i)).max, expected[i].max, 1e-4);
        }
    }

    void scaleIsInheritedInThreeWays() {
        FbxFile file;
        const qlonglong parent = file.addNode("Parent", 0, {fbxSetting("Lcl Scaling", Vec3(2, 3, 1))});
        for (const int way : {0, 1, 2})
            file.addNode(QString::number(way), parent,
                         {fbxSetting("InheritType", way), fbxSetting("Lcl Translation", Vec3(1, 0, 0)),
                          fbxSetting("Lcl Rotation", Vec3(0, 0, 90))},
                         {file.addSquare()});
        const Imported model = read(file);
        COMPARE_NEAR(model.bounds("0").size(), Vec3(3, 2, 0), 1e-9);
        COMPARE_NEAR(model.bounds("1").size(), Vec3(2, 3, 0), 1e-9);
        COMPARE_NEAR(model.bounds("2").size(), Vec3(1, 1, 0), 1e-9);
        COMPARE_NEAR(Vec3(model.world("2")[3]), Vec3(2, 0, 0), 1e-9);
    }

    void instancesShareAMeshAndKeepTheirMaterials() {
        FbxFile file;
        const qlonglong square = file.addSquare({layer("Material", 0, "", fbxArray("Materials", {1, 0}))});
        const qlonglong red = addPaint(file, "Red", {1, 0, 0});
        file.addNode("A", 0, {}, {square, red, red});
        file.addNode("B", 0, {}, {square, addPaint(file, "Green", {0, 1, 0}), addPaint(file, "Blue", {0, 0, 1})});
        const Imported model = read(file);
        QCOMPARE(model.scene.meshes.size(), size_t(1));
        QCOMPARE(model.material("A", 0).name + model.material("A", 1).name, "RedRed");
        // The first slot holds the first face, whose second corner is this one.
        COMPARE_NEAR(model.mesh("B").position(model.mesh("B").indices[1]), Vec3(1, 0, 0), 0);
        QCOMPARE(model.material("B", 0).name + model.material("B", 1).name, "BlueGreen");
    }

    void onlyPaintedVertexColoursOnAGreyMaterialShow() {
        FbxFile file;
        const auto add = [&](const QString& name, double level, const Vec3& color) {
            QVariantList colors(16, 1.0);
            colors[0] = level;
            const qlonglong square = file.addSquare({layer("Color", 0, "Col", fbxArray("Colors", colors))});
            file.addNode(name, 0, {}, {square, addPaint(file, name, color)});
        };
        add("Unused", 1, Vec3(0.5));
        add("Painted", 0, Vec3(0.5));
        QCOMPARE(read(file).warnings, "");
        add("Masked", 0, {0, 0, 1});
        const Imported model = read(file);
        QVERIFY(model.mesh("Unused").colors.empty());
        QVERIFY(!model.mesh("Painted").colors.empty() && model.material("Painted").vertexColors);
        QVERIFY(!model.mesh("Masked").colors.empty() && !model.material("Masked").vertexColors);
        VERIFY_CONTAINS(model.warnings, "vertex colours");
    }

    void hiddenNodesAndCoarserLevelsAreHidden() {
        FbxFile file;
        const qlonglong square = file.addSquare();
        file.addNode("Below", file.addNode("Hidden", 0, {fbxSetting("Visibility", 0.0)}, {square}), {}, {square});
        file.addNode("Independent", file.addNode("Alone", 0, {fbxSetting("Show", 0)}, {square}),
                     {fbxSetting("Visibility Inheritance", 0)}, {square});
        file.connect(file.addNode("Layered", 0, {}, {square}),
                     file.add("CollectionExclusive", "Layer", "DisplayLayer", {fbxSetting("Show", 0)}));
        const qlonglong group = file.addNode("Levels", 0, {}, {}, "LodGroup");
        for (const char* name : {"Fine", "Coarse"})
            file.addNode(name, group, {}, {square});
        for (const char* name : {"Tree_LOD0", "Tree_LOD1", "Rock_LOD1"})
            file.addNode(name, 0, {}, {square});
        const Imported model = read(file);
        for (const char* name : {"Hidden", "Below", "Alone", "Layered", "Coarse", "Tree_LOD1"})
            QVERIFY2(!model.isShown(name), name);
        for (const char* name : {"Independent", "Fine", "Tree_LOD0", "Rock_LOD1"})
            QVERIFY2(model.isShown(name), name);
    }

    void theMaterialsOfEachProgramAreRead() {
        FbxFile file;
        addSample(file, "Maya",
                  {fbxSetting("Maya|base", 0.5), fbxSetting("Maya|baseColor", Vec3(1, 0.5, 0)),
                   fbxSetting("Maya|metalness", 0.75), fbxSetting("Maya|specularRoughness", 0.25),
                   fbxSetting("Maya|emission", 0.0), fbxSetting("Maya|emissionColor", Vec3(1))});
        const qlonglong max = addSample(
            file, "Max",
            {fbxSetting("3dsMax|Parameters|base_color", Vec3(0, 1, 0)), fbxSetting("3dsMax|Parameters|roughness", 0.25),
             fbxSetting("3dsMax|Parameters|roughness_inv", 1), fbxSetting("3dsMax|Parameters|base_color_map_on", 0)});
        file.connect(addTexture(file, "red.png"), max, "3dsMax|Parameters|base_color_map");
        file.connect(addTexture(file, "flat.png"), max, "3dsMax|Parameters|bump_map");
        addSample(file, "Glass", {fbxSetting("TransparencyFactor", 0.75)});
        addSample(file, "Solid", {fbxSetting("TransparencyFactor", 1.0)});
        const Imported model = read(file);
        QCOMPARE(model.warnings, "");
        const Material& maya = model.material("Maya");
        QCOMPARE(maya.shading, Shading::Pbr);
        COMPARE_NEAR(maya.diffuse, Vec3(0.5, 0.25, 0), 0);
        COMPARE_NEAR(Vec3(maya.metallic, maya.roughness, maya.emission.r), Vec3(0.75, 0.25, 0), 0);
        COMPARE_NEAR(model.material("Max").diffuse, Vec3(0, 1, 0), 0);
        QCOMPARE(model.material("Max").roughness, 0.75);
        QCOMPARE(model.texture("Max", MapSlot::Normal).name, "flat.png");
        QCOMPARE(model.material("Glass").opacity, 0.25);
        QCOMPARE(model.material("Solid").opacity, 1.0);

        FbxFile blender;
        blender.creator = "Blender (stable FBX IO) - 3.4.1 - 4.37.1";
        addSample(blender, "Metal", {fbxSetting("ShininessExponent", 25.0), fbxSetting("ReflectionFactor", 0.9)});
        blender.connect(addTexture(blender, "grey.png"), addSample(blender, "Worn", {}), "ShininessExponent");
        const Imported fromBlender = read(blender);
        QCOMPARE(fromBlender.material("Metal").roughness, 0.5);
        QCOMPARE(fromBlender.material("Metal").metallic, 0.9);
        QCOMPARE(fromBlender.texture("Worn", MapSlot::Roughness).name, "grey.png");
    }

    void texturesAreFoundAndPlaced() {
        FbxFile file;
        file.connect(file.add("Texture", "t", "", {}, {{"FileName", {"C:\\art\\red.png"}}}),
                     addSample(file, "Absolute", {}), "DiffuseColor");
        const qlonglong embedded = addTexture(file, "gone.png");
        const QByteArray png = encodePng(imageOf(3, {0xFF000000, 0xFF000000, 0xFF000000}));
        file.connect(file.add("Video", "v", "Clip", {}, {{"Content", {png}}}), embedded);
        file.connect(embedded, addSample(file, "Embedded", {}), "3dsMax|main|baseColorMap");

        const qlonglong tiled = addPaint(file, "Tiled", Vec3(1));
        const qlonglong square = file.addSquare({layer("UV", 0, "first", fbxArray("UV", QVariantList(8, 0.0))),
                                                 layer("UV", 1, "second", fbxArray("UV", QVariantList(8, 0.25)))});
        file.addNode("Tiled", 0, {}, {square, tiled});
        file.connect(addTexture(file, "red.png",
                                {fbxSetting("Scaling", Vec3(4, 2, 1)), fbxSetting("Rotation", Vec3(0, 0, 90)),
                                 fbxSetting("WrapModeV", 1), fbxSetting("UVSet", "second")}),
                     tiled, "DiffuseColor");
        file.connect(addTexture(file, "grey.png"), tiled, "Bump");

        const Imported model = read(file);
        QVERIFY(model.texture("Absolute", MapSlot::Diffuse).image);
        QVERIFY(model.texture("Embedded", MapSlot::Diffuse).image);
        QCOMPARE(model.texture("Embedded", MapSlot::Diffuse).image->pixels.width(), 3);
        const Texture& texture = model.texture("Tiled", MapSlot::Diffuse);
        COMPARE_NEAR(uvMatrixOf(texture) * Vec3(1, 1, 1), Vec3(-2, 4, 1), 1e-9);
        QVERIFY(texture.wrapS == Wrap::Repeat && texture.wrapT == Wrap::Clamp);
        QCOMPARE(model.texture("Tiled", MapSlot::Bump).uvScale.x, 1.0);
        QCOMPARE(model.mesh("Tiled").uvs.at(0).x, 0.25F);
    }

    void camerasHaveTheirLensAndTarget() {
        FbxFile file;
        addOptic(file, "Camera", "Lens",
                 {fbxSetting("ApertureMode", 3), fbxSetting("FieldOfView", 1.0), fbxSetting("FocalLength", 25.4),
                  fbxSetting("FilmHeight", 2.0)});
        addOptic(file, "Camera", "Plan",
                 {fbxSetting("CameraProjectionType", 1), fbxSetting("OrthoZoom", 2.0), fbxSetting("AspectWidth", 300.0),
                  fbxSetting("AspectHeight", 100.0)});
        const qlonglong aimed =
            addOptic(file, "Camera", "Aimed", {fbxSetting("ApertureMode", 2), fbxSetting("FieldOfView", 20.0)});
        file.connect(file.addNode("Target", 0, {fbxSetting("Lcl Translation", Vec3(0, 3, 4))}), aimed,
                     "LookAtProperty");
        const Imported model = read(file);
        COMPARE_NEAR(model.node("Lens").camera()->fov, 90.0, 1e-9);
        COMPARE_NEAR(model.forward("Lens"), Vec3(1, 0, 0), 1e-9);
        QCOMPARE(model.node("Plan").camera()->projection, Projection::Orthographic);
        QCOMPARE(model.node("Plan").camera()->height, 20.0);
        QCOMPARE(model.node("Aimed").camera()->fov, 20.0);
        COMPARE_NEAR(model.forward("Aimed"), Vec3(0, 0.6, 0.8), 1e-9);

        file.creator = "Blender (stable FBX IO) - 2.75 (sub 0)";
        COMPARE_NEAR(read(file).forward("Lens"), Vec3(-1, 0, 0), 1e-9);
    }

    void lightsOfOneNameKeepTheirNodesAndFadeAsStated() {
        FbxFile file;
        addOptic(file, "Light", "Lamp", {fbxSetting("Intensity", 200.0)});
        addOptic(file, "Light", "Lamp", {fbxSetting("DecayType", 2), fbxSetting("DecayStart", 2.0)});
        addOptic(file, "Light", "Spot", {fbxSetting("LightType", 2), fbxSetting("OuterAngle", 50.0)});
        const Imported model = read(file);
        QCOMPARE(outline(model.scene), "a(Lamp Lamp Spot(Spot))");
        const std::vector<NodeId> lamps = model.node("a").children;
        QCOMPARE(model.scene.nodes[lamps[0]].light()->intensity, 2.0);
        COMPARE_NEAR(model.scene.nodes[lamps[0]].light()->attenuation, Vec3(1, 0, 0), 0);
        COMPARE_NEAR(model.scene.nodes[lamps[1]].light()->attenuation, Vec3(0, 0, 0.25), 0);
        QCOMPARE(model.node("Spot").light()->cutoff, 25.0);
        COMPARE_NEAR(model.forward("Spot"), Vec3(0, -1, 0), 1e-9);
    }

    void whatIsLeftOutIsNamed() {
        FbxFile file;
        file.addNode("Sheet", 0, {}, {file.add("Geometry", "", "NurbsSurface")});
        VERIFY_CONTAINS(errorFrom([&] { read(file); }), "NURBS");
        file.addNode("Square", 0, {},
                     {file.addSquare({{"Smoothness", {3}},
                                      {"RenderDivisionLevels", {2}},
                                      layer("UV", 0, "short", fbxArray("UV", {0.0, 0.0}))})});
        file.add("Deformer", "", "Skin", {}, {{"SkinningType", {"DualQuaternion"}}});
        file.add("Deformer", "", "BlendShape");
        file.add("Deformer", "", "VertexCacheDeformer");
        file.add("AnimationCurve", "", "");
        const QString warnings = read(file).warnings;
        for (const char* cause : {"NURBS", "subdivision", "UVs", "dual-quaternion", "morph", "caches", "animations"})
            VERIFY_CONTAINS(warnings, cause);
        file.version = 6100;
        VERIFY_CONTAINS(errorFrom([&] { read(file); }), "version 6100");
    }

    void aFileThatIsCutShortIsRefusedWithoutACrash() {
        FbxFile file;
        addSample(file, "Square", {});
        const QByteArray whole = bytesOf(file);
        for (qsizetype size = 1; size < whole.indexOf("Connections"); size += 97) {
            const QString message = errorFrom([&] { loadFile(m_scratch.write("cut.fbx", whole.left(size))); });
            QVERIFY2(message.startsWith("cut.fbx: it"), qPrintable(message));
        }
    }
};

DIORAMA_SUITE(FbxImportTest)

} // namespace diorama::test

#include "FbxImportTest.moc"
