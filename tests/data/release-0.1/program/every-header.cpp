// Written against release 0.1, and never changed since. It uses something from each public header, in the ways that
// a later change could break: by path, by position in a struct, by an enumerator's value, and by deriving a class.

#include <core/Error.h>
#include <core/Parallel.h>
#include <core/Progress.h>
#include <core/Text.h>
#include <core/animation/Animator.h>
#include <core/edit/AddEdits.h>
#include <core/edit/AnimationEdits.h>
#include <core/edit/AssetEdits.h>
#include <core/edit/Document.h>
#include <core/edit/Edit.h>
#include <core/edit/MergeEdits.h>
#include <core/edit/Selection.h>
#include <core/edit/Transaction.h>
#include <core/edit/TransformEdits.h>
#include <core/edit/TreeEdits.h>
#include <core/explain/Explanation.h>
#include <core/geometry/Geometry.h>
#include <core/geometry/Math.h>
#include <core/geometry/Shape.h>
#include <core/geometry/Transform.h>
#include <core/io/Images.h>
#include <core/io/SceneFile.h>
#include <core/io/export/Export.h>
#include <core/scene/Animation.h>
#include <core/scene/ChangeSet.h>
#include <core/scene/Effect.h>
#include <core/scene/Entry.h>
#include <core/scene/Id.h>
#include <core/scene/Material.h>
#include <core/scene/Mesh.h>
#include <core/scene/Node.h>
#include <core/scene/Picking.h>
#include <core/scene/Poses.h>
#include <core/scene/Property.h>
#include <core/scene/Scene.h>
#include <core/scene/ShaderCode.h>
#include <core/scene/StarterScenes.h>
#include <core/scene/Statistics.h>
#include <core/scene/Table.h>
#include <core/scene/Texture.h>
#include <core/scene/UserCounts.h>
#include <core/scene/View.h>
#include <core/scene/World.h>
#include <render/Frame.h>
#include <render/HeadlessContext.h>
#include <render/Picture.h>
#include <render/Renderer.h>
#include <render/ShaderMessage.h>

#include <QCoreApplication>

#include <cstdio>

using namespace diorama;

static int failures = 0;

#define CHECK(condition)                                                                                               \
    if (!(condition)) {                                                                                                \
        std::printf("line %d: %s\n", __LINE__, #condition);                                                            \
        ++failures;                                                                                                    \
    }

static_assert(int(Owner::Clip) == 4 && int(Owner::Material) == 7 && int(Owner::Output) == 13);
static_assert(int(PropertyType::Color) == 6 && int(PropertyType::LinkList) == 11);
static_assert(int(Shading::Custom) == 5 && int(MapSlot::Occlusion) == 8 && int(ShapeKind::Vertices) == 11);
static_assert(int(NodeKind::ClipPlane) == 4 && int(LightType::Spot) == 2 && int(EffectKind::Shader) == 8);
static_assert(int(Absence::CutAway) == 5 && int(ViewMode::Specular) == 11 && int(SkyKind::Box) == 3);
static_assert(std::variant_size_v<decltype(Node::content)> == 5 && std::variant_size_v<Value> == 8);
static_assert(tableOf(Owner::Shape) == Owner::Mesh);

static bool isNear(const Vec3& a, const Vec3& b) {
    return glm::distance(a, b) < 1e-6;
}

/// A user's own primitive.
class SwapExposure : public Edit {
public:
    void swap(Scene& scene, ChangeSet& changes) override {
        std::swap(scene.world.exposure, m_exposure);
        changes.world = true;
    }

private:
    double m_exposure = 2;
};

static void useBasics() {
    CHECK(Error("a.obj", Text::tr("cause")).message() == "a.obj: cause");
    std::atomic<size_t> sum = 0;
    forEachInParallel(10, [&](size_t index) { sum += index; });
    CHECK(sum == 45);
    Progress progress;
    progress.narrowTo(0.5, 0.5);
    progress.report(0.5);
    CHECK(progress.fraction() == 0.75);

    const Transform transform{{1, 2, 3}, {0, 90, 0}, {2, 2, 2}, {0, 0, 0}};
    CHECK(isNear(transformPoint(transform.matrix(), {1, 0, 0}), {1, 2, 1}));
    CHECK(isNear(Transform::fromMatrix(transform.matrix(), {}).scale, Vec3(2)));
    const GeometryPtr box = makeGeometry(buildShape(Shape{ShapeKind::Box, {2, 4, 6}}));
    CHECK(box->data().count(Primitive::Triangles) == 12 && box->isClosed() && isNear(box->bounds().max, {1, 2, 3}));
    const MeshData triangle{Vec3(0), {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}},     {3, glm::vec3(0, 0, 1)}, {}, {},
                            {0, 1, 2}, {{Primitive::Triangles, 0, 3, 0}}, {}};
    const Mesh mesh{Entry{"key", "Triangle", {}}, std::nullopt, makeGeometry(triangle), {"a.obj", "a#1", Vec3(0)}, {}};
    CHECK(mesh.geometry->slotCount() == 1 && mesh.source.part == "a#1");

    Table<Texture> textures("texture");
    const Pattern pattern{PatternKind::Checker, Vec3(1), Vec3(0), 2, 0};
    const TextureId id = textures.add({{}, pattern, buildPattern(pattern), {}});
    CHECK(id == Id<Texture>{1} && textures[id].key == "texture1" && textures.idLimit() == 2);
    CHECK(decodeImage(encodePng(textures[id].image->pixels), "a.png")->suffix == "png");
    CHECK(uniformsOf(ShaderCode::forEffect()).at(0).name == "waveHeight");
    CHECK(welcomeScene().nodes.size() > newScene().nodes.size());
    CHECK(std::abs(srgbToLinear(linearToSrgb(0.2)) - 0.2) < 1e-9 && World().fog.mode == FogMode::None);
}

static Scene editedScene() {
    Document document;
    int changeCount = 0;
    QObject::connect(&document, &Document::changed, [&](const ChangeSet&) { ++changeCount; });
    Transaction edit(document, "Build");
    const NodeId box = addShape(edit, ShapeKind::Box, Vec3(0));
    Material red = plainMaterial("Red", {1, 0, 0});
    red.shading = Shading::Unlit;
    const MaterialId material = addMaterial(edit, red);
    assignMaterial(edit, {&box, 1}, material);
    const std::vector<NodeId> copies = duplicateNodes(edit, {&box, 1});
    translateNodes(edit, copies, {3, 0, 0});
    const NodeId group = groupNodes(edit, copies);
    addLight(edit, LightType::Point, Vec3(0), 3);
    addCamera(edit, Camera{Projection::Orthographic, 45, 4, 1, 20}, Transform{{0, 0.5, 10}});
    Animation clip;
    clip.tracks = {Track{&propertyAt(Owner::Node, "position"), box.value, Interpolation::Linear,
                         {Key{0, {0, 0.5, 0, 0}}, Key{2, {0, 4.5, 0, 0}}}}};
    addClip(edit, clip);
    Effect effect;
    effect.enabled = false;
    edit.add(effect);
    edit.set(propertyAt(Owner::Node, "name"), group.value, QString("Pair"));
    edit.apply(std::make_unique<SwapExposure>());
    edit.select(Selection(box));
    edit.checkLimits();
    edit.commit();
    CHECK(changeCount == 1 && document.selection().active() == box && document.scene().world.exposure == 2);
    CHECK(UserCounts(document.scene()).materials[material.value] == 2 && document.userCount(material) == 2);

    document.cue(cuesAt(document.scene(), 1));
    CHECK(isNear(document.poses().position(box), {0, 2.5, 0}));
    const Scene built = document.sceneAtRest();
    document.history().undo();
    CHECK(document.scene().nodes.size() == 0 && document.scene().world.exposure == 1);

    Transaction merge(document, "Merge");
    CHECK(mergeScene(merge, sceneOfNodes(built, {&group, 1})).size() == 1);
    merge.cancel();
    return built;
}

static void useFiles(const Scene& scene) {
    saveScene(scene, "every-header.diorama.json");
    const auto [loaded, warnings, isDamaged] = loadFile("every-header.diorama.json");
    CHECK(warnings.isEmpty() && !isDamaged && measure(loaded).triangles == 24);
    CHECK(unpackScene(packScene(scene, "a"), "a").scene.animations.size() == 1);
    exportModel(scene, scene.children({}), "every-header.obj");
    CHECK(std::abs(measure(loadFile("every-header.obj").scene).area - 12) < 1e-6);
}

static void usePictures(const Scene& scene) {
    const Poses poses(scene);
    const View view = defaultView(scene, poses, {64, 64});
    const std::optional<Pick> hit = pick(scene, poses, view, {30.5, 28.5});
    CHECK(hit && scene.nodes[hit->node].name == "Box" && std::abs(hit->depth - 9.5) < 1e-6);
    CHECK(explainPixel(scene, poses, view, {32, 32}).levels() == glm::ivec3(255, 0, 0));

    const HeadlessContext context(GraphicsApi::OpenGl);
    Renderer renderer;
    const Frame frame{scene, poses, view, 1, Overlays{}, 1.0, false, true, ViewMode::Rendered, true, Detail{}};
    CHECK(renderer.drawImage(frame).pixel(32, 32) == qRgb(255, 0, 0));
    const std::vector<ShaderMessage> messages = Renderer::check(ShaderUse::Effect, ShaderCode{{}, {}, "\nnonsense", {}});
    CHECK(!messages.empty() && messages[0].stage == "fragment");

    Progress progress;
    const Output output{64, 64, 1};
    CHECK(renderPicture(scene, poses, view, output, progress).image.pixel(32, 32) == qRgb(255, 0, 0));
    Film film(scene, Film::through({}, view), output);
    CHECK(film.draw(1.0, progress).image.pixel(32, 32) != qRgb(255, 0, 0));
    CHECK(framePath("a.png", 7) == "a-0007.png");
}

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    useBasics();
    const Scene scene = editedScene();
    useFiles(scene);
    usePictures(scene);
    return failures;
}
