#include "tests/render/FixedFunction.h"

#include "render/gl/RowOrder.h"

#include <QScopeGuard>

#include <epoxy/egl.h>
#include <epoxy/gl.h>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

namespace diorama::test {
namespace {

glm::vec4 rgba(const Vec3& color, double alpha = 1) {
    return Vec4(color, alpha);
}

void enableIf(bool isOn, GLenum capability) {
    if (isOn)
        glEnable(capability);
    else
        glDisable(capability);
}

void multiplyDownTo(const Scene& scene, NodeId id) {
    if (!id)
        return;
    multiplyDownTo(scene, scene.nodes[id].parent);
    const Transform& t = scene.nodes[id].transform;
    glTranslated(t.position.x, t.position.y, t.position.z);
    glRotated(t.rotation.x, 1, 0, 0);
    glRotated(t.rotation.y, 0, 1, 0);
    glRotated(t.rotation.z, 0, 0, 1);
    glScaled(t.scale.x, t.scale.y, t.scale.z);
}

/// Makes the model-view matrix that of a node, and returns it.
Mat4 enterNode(const Scene& scene, const Mat4& worldToEye, NodeId id) {
    glLoadMatrixd(glm::value_ptr(worldToEye));
    multiplyDownTo(scene, id);
    Mat4 matrix;
    glGetDoublev(GL_MODELVIEW_MATRIX, glm::value_ptr(matrix));
    return matrix;
}

void setUpWorld(const World& world, const Camera& camera, double aspect) {
    const bool isPerspective = camera.projection == Projection::Perspective;
    const double top = isPerspective ? camera.nearClip * std::tan(glm::radians(camera.fov / 2)) : camera.height / 2;
    const Vec2 middle = camera.shift * 2.0 * top;
    glMatrixMode(GL_PROJECTION);
    (isPerspective ? glFrustum : glOrtho)(middle.x - top * aspect, middle.x + top * aspect, middle.y - top,
                                          middle.y + top, camera.nearClip, camera.farClip);
    glMatrixMode(GL_MODELVIEW);
    glClearColor(float(world.background.r), float(world.background.g), float(world.background.b), 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDisable(GL_DITHER);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_NORMALIZE);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, glm::value_ptr(rgba(world.ambient)));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    enableIf(world.fog.mode != FogMode::None, GL_FOG);
    glFogi(GL_FOG_MODE, std::array{GL_LINEAR, GL_LINEAR, GL_EXP, GL_EXP2}[int(world.fog.mode)]);
    glFogfv(GL_FOG_COLOR, glm::value_ptr(rgba(world.fog.color)));
    glFogf(GL_FOG_START, float(world.fog.start));
    glFogf(GL_FOG_END, float(world.fog.end));
    glFogf(GL_FOG_DENSITY, float(world.fog.density));
}

void setUpLight(GLenum name, const Light& light) {
    glEnable(name);
    glLightfv(name, GL_POSITION,
              glm::value_ptr(light.type == LightType::Directional ? glm::vec4(0, 0, 1, 0) : glm::vec4(0, 0, 0, 1)));
    glLightfv(name, GL_AMBIENT, glm::value_ptr(rgba(light.ambient * light.intensity)));
    glLightfv(name, GL_DIFFUSE, glm::value_ptr(rgba(light.diffuse * light.intensity)));
    glLightfv(name, GL_SPECULAR, glm::value_ptr(rgba(light.specular * light.intensity)));
    for (int term = 0; term < 3; ++term)
        glLightf(name, GL_CONSTANT_ATTENUATION + term, float(light.attenuation[term]));
    glLightfv(name, GL_SPOT_DIRECTION, glm::value_ptr(glm::vec3(0, 0, -1)));
    glLightf(name, GL_SPOT_CUTOFF, light.type == LightType::Spot ? float(light.cutoff) : 180);
    glLightf(name, GL_SPOT_EXPONENT, float(light.exponent));
}

void setUpColors(GLenum face, const Material& material) {
    glMaterialfv(face, GL_AMBIENT,
                 glm::value_ptr(rgba(material.ambientFromDiffuse ? material.diffuse : material.ambient)));
    glMaterialfv(face, GL_DIFFUSE, glm::value_ptr(rgba(material.diffuse, material.opacity)));
    glMaterialfv(face, GL_SPECULAR, glm::value_ptr(rgba(material.specular)));
    glMaterialfv(face, GL_EMISSION, glm::value_ptr(rgba(material.emission)));
    glMaterialf(face, GL_SHININESS, float(material.shininess));
}

void setUpTexture(const Material& material, const Texture& texture) {
    const QImage pixels = gl::withRowsReversed(texture.image->pixels);
    glTexImage2D(GL_TEXTURE_2D, 0, texture.image->hasAlpha ? GL_RGBA8 : GL_RGB8, pixels.width(), pixels.height(), 0,
                 GL_RGBA, GL_UNSIGNED_BYTE, pixels.constBits());
    glGenerateMipmap(GL_TEXTURE_2D);
    const bool isLinear = texture.filter == Filter::Linear;
    const GLint plain = isLinear ? GL_LINEAR : GL_NEAREST,
                mipmapped = isLinear ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST_MIPMAP_NEAREST;
    constexpr GLint wraps[] = {GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, plain);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, texture.mipmaps ? mipmapped : plain);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wraps[int(texture.wrapS)]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wraps[int(texture.wrapT)]);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE,
              std::array{GL_MODULATE, GL_DECAL, GL_REPLACE, GL_BLEND}[int(material.textureMode)]);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, glm::value_ptr(rgba(material.blendColor)));
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glTranslated(material.uvOffset.x, material.uvOffset.y, 0);
    glRotated(material.uvRotation, 0, 0, 1);
    glScaled(material.uvScale.x, material.uvScale.y, 1);
    glMatrixMode(GL_MODELVIEW);
}

void setUpMaterial(const Scene& scene, const Material& material, bool isMirrored) {
    enableIf(material.shading != Shading::Unlit, GL_LIGHTING);
    glShadeModel(material.shading == Shading::Flat ? GL_FLAT : GL_SMOOTH);
    glColor4fv(glm::value_ptr(rgba(material.diffuse, material.opacity)));
    setUpColors(GL_FRONT, material);
    setUpColors(GL_BACK, material.backMaterial ? scene.materials[material.backMaterial] : material);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, material.twoSided);
    glFrontFace((material.frontFace == Winding::Clockwise) != isMirrored ? GL_CW : GL_CCW);
    enableIf(material.cull != Cull::None, GL_CULL_FACE);
    glCullFace(material.cull == Cull::Front ? GL_FRONT : GL_BACK);
    glPolygonMode(GL_FRONT, GL_FILL - int(material.frontMode));
    glPolygonMode(GL_BACK, GL_FILL - int(material.backMode));
    glPointSize(float(material.pointSize));
    glLineWidth(float(material.lineWidth));

    std::array<uint32_t, 32> halftone{};
    for (size_t row = 0; row < 32; ++row)
        halftone[row] = row % 2 ? 0x55555555 : 0xAAAAAAAA;
    glPolygonStipple(reinterpret_cast<const GLubyte*>(halftone.data()));
    enableIf(material.stipple == Stipple::Halftone, GL_POLYGON_STIPPLE);
    enableIf(material.opacity < 1, GL_BLEND);
    glDepthMask(material.opacity == 1);
    glBlendFunc(GL_SRC_ALPHA, material.blend == Blend::Additive ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
    enableIf(material.alphaCutoff > 0, GL_ALPHA_TEST);
    glAlphaFunc(GL_GEQUAL, float(material.alphaCutoff));
    enableIf(bool(material.map(MapSlot::Diffuse)), GL_TEXTURE_2D);
    if (material.map(MapSlot::Diffuse))
        setUpTexture(material, scene.textures[material.map(MapSlot::Diffuse)]);
}

/// A vertex list goes to OpenGL line by line, so that OpenGL itself assembles the primitives.
void drawMesh(const Mesh& mesh) {
    const bool isTyped = mesh.shape->kind == ShapeKind::Vertices;
    enableIf(isTyped, GL_COLOR_MATERIAL);
    glBegin(isTyped ? GLenum(mesh.shape->mode) : GL_TRIANGLES);
    for (const QString& line : isTyped ? mesh.shape->vertices.split('\n', Qt::SkipEmptyParts) : QStringList()) {
        const QStringList words = line.split(' ');
        const auto send = words[0] == "color" ? glColor3d : (words[0] == "normal" ? glNormal3d : glVertex3d);
        send(words[1].toDouble(), words[2].toDouble(), words[3].toDouble());
    }
    const MeshData& data = mesh.geometry->data();
    for (size_t i = 0; i < data.indices.size() && !isTyped; ++i) {
        glTexCoord2fv(glm::value_ptr(data.uvs[data.indices[i]]));
        glNormal3fv(glm::value_ptr(data.normals[data.indices[i]]));
        glVertex3fv(glm::value_ptr(data.positions[data.indices[i]]));
    }
    glEnd();
    glDisable(GL_COLOR_MATERIAL);
}

void drawNodes(const Scene& scene, const Mat4& worldToEye) {
    GLenum light = GL_LIGHT0, plane = GL_CLIP_PLANE0;
    std::vector<std::pair<double, NodeId>> order;
    scene.walk([&](NodeId id, const Node& node) {
        const Mat4 modelView = enterNode(scene, worldToEye, id);
        if (node.light())
            setUpLight(light++, *node.light());
        if (node.clipPlane()) {
            glClipPlane(plane, glm::value_ptr(Vec4(0, -1, 0, 0)));
            glEnable(plane++);
        }
        if (node.instance())
            order.emplace_back(scene.material(node.instance()->material(0)).opacity < 1 ? modelView[3].z : -infinity,
                               id);
    });
    std::ranges::sort(order);
    for (const auto& [depth, id] : order) {
        const MeshInstance& instance = *scene.nodes[id].instance();
        setUpMaterial(scene, scene.material(instance.material(0)),
                      glm::determinant(enterNode(scene, worldToEye, id)) < 0);
        drawMesh(scene.meshes[instance.mesh]);
    }
}

} // namespace

QImage drawWithFixedFunction(const Scene& scene, NodeId camera, QSize size) {
    EGLDisplay display = eglGetCurrentDisplay();
    EGLContext previous = eglGetCurrentContext();
    const EGLenum previousApi = eglQueryAPI();
    eglBindAPI(EGL_OPENGL_API);
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, nullptr);
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
    const auto restore = qScopeGuard([&] {
        eglBindAPI(previousApi);
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, previous);
        eglDestroyContext(display, context);
    });

    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    for (const auto& [format, attachment] :
         {std::pair(GL_RGBA8, GL_COLOR_ATTACHMENT0), std::pair(GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT)}) {
        GLuint buffer = 0;
        glGenRenderbuffers(1, &buffer);
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorage(GL_RENDERBUFFER, format, size.width(), size.height());
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    }
    glViewport(0, 0, size.width(), size.height());
    setUpWorld(scene.world, *scene.nodes[camera].camera(), double(size.width()) / size.height());
    drawNodes(scene, glm::inverse(enterNode(scene, Mat4(1), camera)));

    QImage picture(size, QImage::Format_RGBA8888);
    glReadPixels(0, 0, size.width(), size.height(), GL_RGBA, GL_UNSIGNED_BYTE, picture.bits());
    return glGetError() == GL_NO_ERROR ? gl::withRowsReversed(picture) : QImage();
}

} // namespace diorama::test
