#include "core/io/packed/Gzip.h"

#include "core/Error.h"

#include <QScopeGuard>

#include <vector>
#include <zlib.h>

namespace diorama {

bool looksLikeGzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

// libarchive reads gzip too, but ignores its checksums, and unpacks any number of layers.
void gunzip(std::string_view bytes, const QString& name, const PieceSink& sink,
            const std::function<void(double)>& advance) {
    z_stream stream{};
    constexpr int gzipHeader = 16;
    if (inflateInit2(&stream, MAX_WBITS + gzipHeader) != Z_OK)
        throw std::bad_alloc();
    const auto end = qScopeGuard([&] { inflateEnd(&stream); });

    ExpansionLimit limit(name, bytes.size());
    constexpr size_t pieceBytes = 1 << 20;
    std::vector<char> piece(pieceBytes);
    std::string_view rest = bytes;
    while (true) {
        const auto offered = uInt(std::min(rest.size(), pieceBytes));
        stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(rest.data()));
        stream.avail_in = offered;
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = pieceBytes;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw Error(name, Text::tr("the archive is damaged: %1")
                                  .arg(stream.msg ? QString(stream.msg) : Text::tr("it is cut short")));
        rest.remove_prefix(offered - stream.avail_in);
        limit.addBytes(pieceBytes - stream.avail_out);
        sink({piece.data(), pieceBytes - stream.avail_out});
        advance(1 - double(rest.size()) / double(bytes.size()));
        if (status != Z_STREAM_END)
            continue;
        // Gzip files may be joined end to end. Anything else after the end is padding.
        if (!looksLikeGzip(rest))
            return;
        inflateReset(&stream);
    }
}

} // namespace diorama
