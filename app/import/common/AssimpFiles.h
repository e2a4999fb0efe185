#pragma once

#include <assimp/IOSystem.hpp>
#include <string_view>

namespace diorama {

/// All the files that Assimp can open: one model, whose bytes come from FileBytes and may have been mended since.
/// Assimp needs no other, as ModelBuilder reads the images.
class AssimpFiles final : public Assimp::IOSystem {
public:
    /// `bytes` must outlive this object.
    AssimpFiles(std::string name, std::string_view bytes) : m_name(std::move(name)), m_bytes(bytes) {}

    bool Exists(const char* name) const override { return m_name == name; }
    char getOsSeparator() const override { return '/'; }
    Assimp::IOStream* Open(const char* name, const char* mode) override;
    void Close(Assimp::IOStream* stream) override;

private:
    std::string m_name;
    std::string_view m_bytes;
};

} // namespace diorama
