#include "render/gl/Driver.h"
#include "render/gl/Program.h"
#include "render/gl/ShaderLog.h"
#include "tests/support/Programs.h"
#include "tests/support/Replaced.h"
#include "tests/support/Studio.h"

#include <QDir>
#include <QJsonDocument>

#include <epoxy/egl.h>

namespace diorama::test {

/// Drivers that are stricter, smaller or less steady than Mesa's, played by stand-ins for its functions.
class DriverTest : public QObject {
    Q_OBJECT

    /// A box that shades the left of a wall.
    static void addShadow(Studio& studio) {
        studio.addCard(plainMaterial({}, Vec3(1)));
        addNode(studio.scene, "Box", {.position = {1, 0, 2}}, instanceOf(studio.scene, {}));
        studio.addLight({.type = LightType::Directional, .shadows = true}, {.rotation = {0, 45, 0}});
    }

    static inline int calls = 0;

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    // ANGLE refuses these, although OpenGL allows them.
    void noUniformIsSetWithoutALocationOrValues() {
        Studio studio;
        addShadow(studio);
        studio.draw();
        calls = 0;
        const Replaced<glUniform4fv> strict([](GLint location, GLsizei count, const GLfloat* values) {
            calls += location < 0 || count == 0 || !values ? 1 : 0;
            Replaced<glUniform4fv>::real(location, count, values);
        });
        studio.draw();
        QCOMPARE(calls, 0);
    }

    // ANGLE refuses the plain name there.
    void olderOpenGlEsGetsTheDebugFunctionByItsKhrName() {
        const Studio studio;
        calls = 0;
        const Replaced<glGetString> older([](GLenum name) {
            return name == GL_VERSION ? reinterpret_cast<const GLubyte*>("OpenGL ES 3.0")
                                      : Replaced<glGetString>::real(name);
        });
        const Replaced<glDebugMessageControlKHR> counted(
            [](GLenum, GLenum, GLenum, GLsizei, const GLuint*, GLboolean) { ++calls; });
        gl::prepareForErrors();
        QCOMPARE(calls, epoxy_is_desktop_gl() ? 0 : 2);
    }

    void aResetAtAnyPointOfAFrameIsOnlyAnError() {
        static int callsBeforeReset = 0;
        for (int point = 0; point < 14; ++point) {
            Studio studio;
            addShadow(studio);
            Material wire = plainMaterial({});
            wire.frontMode = PolygonMode::Line;
            wire.map(MapSlot::Diffuse) = studio.addTexture(1, {0xFFFFFFFF});
            studio.addCard(wire, {0, 0, 3});
            if (point == 0)
                studio.draw();
            callsBeforeReset = point;
            const Replaced<glBufferData> counted([](GLenum target, GLsizeiptr size, const void* data, GLenum usage) {
                --callsBeforeReset;
                Replaced<glBufferData>::real(target, size, data, usage);
            });
            const Replaced<glGetString> noStrings(
                [](GLenum name) { return callsBeforeReset < 0 ? nullptr : Replaced<glGetString>::real(name); });
            const Replaced<glGetIntegerv> noNumbers([](GLenum name, GLint* value) {
                if (callsBeforeReset >= 0)
                    Replaced<glGetIntegerv>::real(name, value);
            });
            const Replaced<glGetError> lost(
                []() -> GLenum { return callsBeforeReset < 0 ? GL_CONTEXT_LOST : GL_NO_ERROR; });
            QVERIFY(!errorFrom([&] { studio.draw(); }).isEmpty());
        }
    }

    void shadowMapsShrinkToWhatTheDriverGives() {
        static int largest = 0;
        const auto drawWithRoomFor = [](int side, int wanted) {
            Studio studio;
            addShadow(studio);
            studio.draw();
            largest = side;
            const Replaced<glTexImage3D> small([](GLenum target, GLint level, GLint format, GLsizei width,
                                                  GLsizei height, GLsizei depth, GLint border, GLenum channels,
                                                  GLenum type, const void* texels) {
                Replaced<glTexImage3D>::real(target, level, format, width > largest ? -1 : width, height, depth, border,
                                             channels, type, texels);
            });
            studio.scene.world.shadowMapSize = wanted;
            studio.draw();
            return std::tuple(studio.picture, studio.at(-1, 0).r, studio.renderer.problems().join(' '));
        };
        const auto [picture, shadow, problem] = drawWithRoomFor(300, 2048);
        QCOMPARE(shadow, 0.0);
        QCOMPARE(picture, std::get<QImage>(drawWithRoomFor(4096, 256)));
        VERIFY_CONTAINS(problem, "2048 texels a side, so they have 256");
        const auto [bare, light, refusal] = drawWithRoomFor(0, 2048);
        COMPARE_NEAR(light, 255 * std::sqrt(0.5), 1);
        VERIFY_CONTAINS(refusal, "there are no shadows");
    }

    void anErrorNamesTheDriverAndHasItsWords() {
        Studio studio;
        glLineWidth(-1);
        const QString message = errorFrom([&] { studio.draw(); });
        VERIFY_CONTAINS(message, "0x501");
        VERIFY_CONTAINS(message, "glLineWidth");
        VERIFY_CONTAINS(message, reinterpret_cast<const char*>(glGetString(GL_RENDERER)));
        QCOMPARE(errorFrom([&] { studio.draw(); }), "");
    }

    void aDriverIsChosenAndReportedByName() {
        const Scratch scratch;
        const QStringList bench{"bench", dataPath("props/crate.obj"), "--size", "16x16", "--json"};
        const Outcome chosen = runProgram("diorama", bench, scratch.path(), {{{"DIORAMA_GPU", "MESA"}}});
        VERIFY_CONTAINS(QJsonDocument::fromJson(chosen.output)["driver"].toString(), "Mesa");
        const Outcome refused = runProgram("diorama", bench, scratch.path(), {{{"DIORAMA_GPU", "Voodoo"}}});
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.errors, "Mesa");
    }

    void aContextNeedsNoOptionalEglExtension() {
        {
            const Studio usual;
        }
        static QByteArray extensions;
        const Replaced<eglQueryString> older([](EGLDisplay display, EGLint name) {
            extensions = Replaced<eglQueryString>::real(display, name);
            for (const char* lacking :
                 {"EGL_MESA_platform_surfaceless", "EGL_KHR_no_config_context", "EGL_KHR_surfaceless_context"})
                extensions.replace(lacking, "");
            return extensions.constData();
        });
        Studio studio;
        QVERIFY(eglGetCurrentSurface(EGL_DRAW) != EGL_NO_SURFACE);
        studio.addCard(unlit({1, 0, 0}));
        studio.draw();
        QCOMPARE(studio.redPixels(), 10'000);
    }

    void shadersAreAscii() {
        const QStringList files = QDir(":/shaders").entryList();
        QVERIFY(files.contains("pbr.glsl"));
        for (const QString& file : files)
            QVERIFY2(std::ranges::all_of(gl::shaderSource(file.toUtf8()), [](char c) { return uchar(c) < 128; }),
                     qPrintable(file));
    }

    void everyVendorsLogGivesItsLine() {
        for (const char* log :
             {"0:2(1): warning: unused\n0:12(3): error: no such name\n", "0(12) : error C1008: no such name\n",
              "Fragment info\n-------------\n0(12) : error C5145: no such name\n",
              "ERROR: 0:12: no such name\r\nERROR: 1 compilation errors.  No code generated.\r\n",
              ("Fragment shader failed to compile with the following errors:\nERROR: 0:12: error(#143) no such name\n"
               "ERROR: error(#273) 1 compilation errors.  No code generated\n")}) {
            const std::vector<ShaderMessage> errors = gl::errorsInLog(log, "fragment");
            QVERIFY2(errors.size() == 1 && errors[0].line == 12 && errors[0].text == "no such name", log);
        }
        QCOMPARE(gl::errorsInLog("Link info\n---------\nerror: “a” is not written\n", {}).at(0).text,
                 "“a” is not written");
    }

    void attributesThatAMeshLacksAreDefined() {
        Studio studio;
        Material material = plainMaterial({});
        material.shading = Shading::Custom;
        material.shader.vertex = "out vec3 c; void main() { c = color.rgb + vec3(uv, 0.2); gl_Position = projection * "
                                 "modelView * vec4(position, 1.0); }";
        material.shader.fragment = "in vec3 c; void main() { fragColor = vec4(c, 1.0); }";
        studio.addVertices(PrimitiveMode::Triangles, "-1 -1\n1 -1\n0 1", material);
        // What a driver may leave behind after drawing another mesh.
        glVertexAttrib4f(2, 1, 1, 1, 1);
        glVertexAttrib4f(3, 1, 1, 1, 1);
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(0, 0, 51), 0);
    }
};

DIORAMA_SUITE(DriverTest)

} // namespace diorama::test

#include "DriverTest.moc"
