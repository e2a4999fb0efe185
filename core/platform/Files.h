#pragma once

#include "core/platform/MappingGuard.h"

#include <QByteArray>
#include <QFile>

#include <optional>
#include <span>
#include <string_view>

namespace diorama {

inline constexpr qint64 maxFileBytes = qint64(16) << 30;
inline constexpr qint64 maxJsonBytes = qint64(1) << 30;

/// The bytes of a regular file, valid while this lives. Throws Error, naming the file, if it cannot be read.
class FileBytes {
public:
    explicit FileBytes(const QString& path);

    std::string_view view() const { return m_view; }
    /// Says that a part has been read, so that a large file need not be in memory all at once. It stays valid.
    void release(std::string_view part) const;
    /// Throws Error if another program shortened the file while it was read. What was lost then reads as zeros.
    void checkWhole() const;

    /// Gives what `parse` makes of view(), or what it throws, unless the file was shortened meanwhile.
    template <class Parse>
    auto parseWith(const Parse& parse) const {
        std::optional<decltype(parse(m_view))> result;
        try {
            result.emplace(parse(m_view));
        } catch (...) {
            checkWhole();
            throw;
        }
        checkWhole();
        return std::move(*result);
    }

private:
    QFile m_file;
    QByteArray m_copy;
    std::string_view m_view;
    std::optional<MappingGuard> m_guard;
};

QByteArray readFile(const QString& path);

/// Replaces a file with the given pieces in one step: whatever goes wrong, the file is either old or new, and whole.
/// The data is on the disk when this returns. Throws Error.
/// With a `previous` path, the old file is kept there if that can be done. An old file with the same bytes as the new
/// one is not, since it would only push out the real previous version.
void writeFileAtomically(const QString& path, std::span<const QByteArray> pieces, const QString& previous = {});
void writeFileAtomically(const QString& path, const QByteArray& bytes, const QString& previous = {});

/// Waits until what was written to an open file is on the disk. Returns why it is not, or nothing.
/// A file system that cannot be asked for that counts as done.
QString syncToDisk(const QFileDevice& file);

/// A file's size and time of change. Empty if there is no such file. It leaves out the inode, which FAT and some
/// network file systems make up anew.
QString stampOf(const QString& path);
/// Whether the file still has a stamp that this or an earlier release took of it.
bool hasStamp(const QString& path, const QString& stamp);

/// The last part of a path, as messages give it.
QString fileNameOf(const QString& path);

/// 32 hexadecimal digits: the XXH3 128-bit hash.
QString contentHash(std::string_view bytes);

inline std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), size_t(bytes.size())};
}

inline QByteArray copyOf(std::string_view bytes) {
    return {bytes.data(), qsizetype(bytes.size())};
}

} // namespace diorama
