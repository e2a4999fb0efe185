#include "render/draw/SurfaceDraw.h"
#include "render/gl/Driver.h"
#include "tests/support/Studio.h"

namespace diorama::test {

class UserShaderTest : public QObject {
    Q_OBJECT

    static Material custom(const QString& fragment) {
        Material material;
        material.name = "mine";
        material.shading = Shading::Custom;
        material.shader.fragment = fragment;
        return material;
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void theStartingShadersWork() {
        Studio studio;
        studio.addLight({.type = LightType::Directional, .shadows = true});
        studio.addCard(custom(ShaderCode::forMaterial().fragment), {-2, 0, 0});
        studio.scene.effects[studio.scene.effects.add({})].kind = EffectKind::Shader;
        studio.draw();
        QCOMPARE(studio.renderer.problems(), QStringList());
        COMPARE_NEAR(studio.at(-0.6, 0), Vec3(204), 1);
        // The wave moves the edge 4 pixels: left at a quarter of its length up, and right at three quarters.
        QVERIFY(studio.pixel(47, 85).r == 0 && studio.pixel(52, 55).r > 200);
    }

    void uniformsHaveInitialAndGivenValues() {
        Studio studio;
        Material& material =
            studio.materialOf(studio.addCard(custom("#version 330 core\n// uniform float unused;\nuniform vec2 pair = "
                                                    "vec2(0.2, .4), other;\nuniform int count = 3;\n"
                                                    "uniform bool isOn;\nvoid main() { fragColor = vec4(pair + other, "
                                                    "isOn ? float(count) / 5.0 : 0.0, 1.0); }")));
        QCOMPARE(uniformsOf(material.shader).size(), size_t(4));
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(51, 102, 0), 0);
        material.shader.uniforms = {{"isOn", Vec4(1)}, {"other", {0.6, 0, 0, 0}}, {"gone", Vec4(1)}};
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(204, 102, 153), 0);
    }

    void aLoopOverTheLightsCompilesWhenThereAreNone() {
        Studio studio;
        const NodeId lamp = studio.addLight({});
        studio.scene.nodes[lamp].visible = false;
        studio.addCard(custom("void main() { fragColor = vec4(0.0, 1.0, 0.0, 1.0);\n"
                              "for (int i = 0; i < LIGHT_COUNT; ++i) fragColor.rgb += lights[i].diffuse.rgb; }"));
        studio.draw();
        QCOMPARE(studio.renderer.problems(), QStringList());
        COMPARE_NEAR(studio.at(0, 0), Vec3(0, 255, 0), 0);
    }

    void aMistakeNamesItsLineAndTheLastGoodProgramStays() {
        Studio studio;
        const NodeId lamp = studio.addLight({});
        Material& material =
            studio.materialOf(studio.addCard(custom("void main() { fragColor = vec4(0.0, 1.0, 0.0, 1.0); }")));
        const auto drawAfterEdit = [&] {
            studio.renderer.sceneChanged({});
            studio.picture = studio.renderer.drawImage({studio.scene, Poses(studio.scene), studio.view});
        };
        drawAfterEdit();
        material.shader.fragment = "/* two\nlines */ void main() {\n    fragColor = nonsense;\n}";
        for (const LightType type : {LightType::Point, LightType::Spot}) {
            std::get<Light>(studio.scene.nodes[lamp].content).type = type;
            drawAfterEdit();
            COMPARE_NEAR(studio.at(0, 0), Vec3(0, 255, 0), 0);
            VERIFY_CONTAINS(studio.renderer.problems().join(' '), "mine: fragment shader, line 3: ");
        }
        const ShaderMessage message = Renderer::check(ShaderUse::Material, material.shader).at(0);
        QCOMPARE(message.line, 3);
        VERIFY_CONTAINS(message.text, "nonsense");
    }

    void aShaderWithItsOwnDeclarationsDrawsAsItIs() {
        Studio studio;
        Material material =
            custom("#version 330 core\nin vec3 shade;\nout vec4 result;\nvoid main() { result = vec4(shade, 1.0); }");
        material.shader.vertex =
            "#version 330 core\nlayout (location = 0) in vec3 corner;\nlayout (location = 1) in vec2 st;\n"
            "layout (location = 2) in vec4 normal;\nuniform mat4 proj;\nuniform mat4 view, model;\nout vec3 shade;\n"
            "void main() {\nvec4 world = model * vec4(corner, 1.0);\nshade = vec3(normal.y, world.x, "
            "st.x);\ngl_Position = proj * view * world;\n}";
        studio.addCard(material, {0.5, 0, 0}, 1);
        studio.view.eye.x = 1;
        studio.draw();
        QCOMPARE(studio.renderer.problems().join('\n'), "");
        COMPARE_NEAR(studio.at(-0.8, 0), Vec3(1, 0.22, 0.22) * 255.0, 1);
        COMPARE_NEAR(studio.at(0.2, 0), Vec3(0), 0);

        material.shader.vertex.replace("model", "object");
        studio.materialOf(named(studio.scene, "Card")).shader = material.shader;
        studio.draw();
        QCOMPARE(studio.renderer.problems(), QStringList{"mine: nothing sets the matrix “object”, so it is all zeros"});
        material.shader.vertex.replace("world.x", "nonsense");
        QCOMPARE(Renderer::check(ShaderUse::Material, material.shader).at(0).line, 10);
    }

    void aShaderMayUseTheNamesOfThePreludesHelpers() {
        Studio studio;
        studio.addLight({});
        studio.addCard(custom("struct Light { float strength; };\nuniform float power = 0.4;\n"
                              "void main() { vec3 skyColor = skyColor(vec3(1.0)) * 0.0;\n"
                              "fragColor = vec4(skyColor + vec3(Light(power).strength, 0.0, 0.0), 1.0); }"));
        studio.draw();
        QCOMPARE(studio.renderer.problems().join('\n'), "");
        COMPARE_NEAR(studio.at(0, 0), Vec3(102, 0, 0), 0);
    }

    void aGeometryStageCanMakeMore() {
        Studio studio;
        if (epoxy_gl_version() < 32)
            QSKIP("This driver's OpenGL ES has no geometry shaders");
        Material material = custom("void main() { fragColor = vec4(1.0); }");
        material.shader.vertex = "void main() { gl_Position = projection * modelView * vec4(position, 1.0); }";
        material.shader.geometry = "layout(triangles) in; layout(triangle_strip, max_vertices = 6) out;\n"
                                   "void main() { for (int i = 0; i < 6; ++i) {\n"
                                   "gl_Position = gl_in[i % 3].gl_Position + vec4(float(i / 3) * 0.6, 0.0, 0.0, 0.0);\n"
                                   "EmitVertex(); if (i == 2) EndPrimitive(); } }";
        studio.addCard(material, Vec3(0), 0.8);
        studio.addVertices(PrimitiveMode::Lines, "0 0\n1 1", material);
        studio.draw();
        QCOMPARE(studio.redPixels(), 800);
        VERIFY_CONTAINS(studio.renderer.problems().join(' '), "another kind of primitive");
    }

    void featuresThatAreOffAreNotInTheShader() {
        Studio studio;
        const MeshData box = buildShape({});
        Gpu gpu;
        gl::Defines defines;
        variantFor(studio.scene, {}, box, box.parts[0]).define(defines);
        gpu.programs.use("surface.vert", "surface.frag", defines);
        const auto program = GLuint(gl::limit(GL_CURRENT_PROGRAM));
        GLint count = 0;
        glGetProgramiv(program, GL_ACTIVE_UNIFORMS, &count);
        for (GLint index = 0; index < count; ++index) {
            char name[64] = {};
            GLint size = 0;
            GLenum type = 0;
            glGetActiveUniform(program, GLuint(index), sizeof name, nullptr, &size, &type, name);
            QVERIFY2(QString(name).contains(QRegularExpression("^(projection|worldAmbient|material\\w+)$")), name);
        }
        QVERIFY(count > 2);
    }
};

DIORAMA_SUITE(UserShaderTest)

} // namespace diorama::test

#include "UserShaderTest.moc"
