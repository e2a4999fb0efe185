#include <core/io/SceneFile.h>
#include <render/HeadlessContext.h>
#include <render/Renderer.h>

using namespace diorama;

int main() {
    Scene scene;
    Node teapot;
    teapot.name = "Teapot";
    teapot.content = MeshInstance{scene.meshes.add(meshOf(Shape{.kind = ShapeKind::Teapot})),
                                  {scene.materials.add(plainMaterial("Red", {0.8, 0.05, 0.05}))}};
    scene.addNode(teapot);
    saveScene(scene, "teapot.diorama");

    const Poses poses(scene);
    const HeadlessContext context(GraphicsApi::OpenGl);
    Renderer renderer;
    return renderer.drawImage({scene, poses, defaultView(scene, poses, {640, 480})}).save("teapot.png") ? 0 : 1;
}
