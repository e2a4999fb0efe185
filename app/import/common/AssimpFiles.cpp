#include "app/import/common/AssimpFiles.h"

#include <assimp/MemoryIOWrapper.h>

namespace diorama {

Assimp::IOStream* AssimpFiles::Open(const char* name, const char* mode) {
    if (!Exists(name) || mode[0] != 'r')
        return nullptr;
    return new Assimp::MemoryIOStream(reinterpret_cast<const uint8_t*>(m_bytes.data()), m_bytes.size());
}

void AssimpFiles::Close(Assimp::IOStream* stream) {
    delete stream;
}

} // namespace diorama
