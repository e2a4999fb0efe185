#include "core/io/format/SceneAssets.h"

#include "core/Error.h"
#include "core/io/format/MeshCodec.h"
#include "core/platform/Files.h"

#include <QRegularExpression>

#include <future>

namespace diorama {

void checkAssetHash(const QString& name, std::string_view bytes) {
    static const QRegularExpression hashedName("^[0-9a-f]{32}\\.");
    if (name.contains(hashedName) && !name.startsWith(contentHash(bytes)))
        throw Error(name, Text::tr("it is damaged: its content does not match the hash in its name"));
}

GeometryPtr readMeshAsset(std::string_view bytes, const QString& name) {
    // A large mesh is hashed on another thread while it is decoded, if a thread can be had.
    constexpr size_t bytesWorthAThread = 4 << 20;
    const std::launch policy =
        bytes.size() > bytesWorthAThread ? std::launch::async | std::launch::deferred : std::launch::deferred;
    std::future<void> hashCheck = std::async(policy, checkAssetHash, name, bytes);
    try {
        GeometryPtr geometry = makeGeometry(decodeMesh(bytes, name));
        hashCheck.get();
        return geometry;
    } catch (const Error&) {
        // If the hash is wrong too, report that, since it explains the failure better.
        if (hashCheck.valid())
            hashCheck.get();
        throw;
    }
}

} // namespace diorama
