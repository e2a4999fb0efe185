#pragma once

#include <epoxy/gl.h>

#include <utility>

namespace diorama::gl {

/// Owns one OpenGL object, which is generated on first use. The arguments are epoxy's function pointers.
template <auto& generate, auto& release>
class Object {
public:
    Object() = default;
    Object(Object&& other) noexcept : m_name(std::exchange(other.m_name, 0)) {}
    Object& operator=(Object&& other) noexcept {
        std::swap(m_name, other.m_name);
        return *this;
    }
    ~Object() {
        if (m_name != 0)
            release(1, &m_name);
    }

    /// The number by which OpenGL knows it. The first call makes the object in the current context.
    GLuint name() const {
        if (m_name == 0)
            generate(1, &m_name);
        return m_name;
    }

private:
    mutable GLuint m_name = 0;
};

using Buffer = Object<glGenBuffers, glDeleteBuffers>;
using VertexArray = Object<glGenVertexArrays, glDeleteVertexArrays>;
using Texture = Object<glGenTextures, glDeleteTextures>;
using Sampler = Object<glGenSamplers, glDeleteSamplers>;
using Framebuffer = Object<glGenFramebuffers, glDeleteFramebuffers>;
using Renderbuffer = Object<glGenRenderbuffers, glDeleteRenderbuffers>;

} // namespace diorama::gl
