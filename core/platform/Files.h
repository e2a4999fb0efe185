#pragma once

#include "core/platform/MappingGuard.h"

#include <QByteArray>
#include <QFile>

#include <optional>
#include <span>
#include <string_view>

namespace diorama {

/// The largest file that can be read: 16 GiB.
inline constexpr qint64 maxFileBytes = qint64(16) << 30;
/// The longest JSON text that can be read: 1 GiB.
inline constexpr qint64 maxJsonBytes = qint64(1) << 30;

/// The bytes of a regular file, valid while this object lives. A large file is mapped into memory, and a small one
/// read.
class FileBytes {
public:
    /// Throws Error, naming the file, if it cannot be read or is too large.
    explicit FileBytes(const QString& path);

    std::string_view view() const { return m_view; }
    /// Lets the system drop a part of view() from memory, so that a large file need not be there all at once. The part
    /// stays valid, and is read again if it is used.
    void release(std::string_view part) const;
    /// Throws Error if another program shortened the file while it was read. What was lost then reads as zeros.
    void checkWhole() const;

    /// Returns `parse(view())`. If the file was shortened meanwhile, it throws the Error of checkWhole() in place of
    /// the result or of any exception from `parse`, since those came from the wrong bytes.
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
    QByteArray m_copy; ///< Empty if the file is mapped.
    std::string_view m_view;
    std::optional<MappingGuard> m_guard; ///< Set if the file is mapped.
};

/// Returns a copy of all of a regular file. Throws Error, naming the file.
QByteArray readFile(const QString& path);

/// Replaces a file with the given pieces in one step: whatever goes wrong, the file is either old or new, and whole.
/// The data is on the disk when this returns. Throws Error.
/// If `previous` is given, the old file is kept at that path where possible. That is skipped if the old file has the
/// same bytes as the new one, so that saving twice does not destroy the real previous version.
void writeFileAtomically(const QString& path, std::span<const QByteArray> pieces, const QString& previous = {});
void writeFileAtomically(const QString& path, const QByteArray& bytes, const QString& previous = {});

/// Waits until what was written to an open file is on the disk. Returns the cause of a failure, or an empty string.
/// A file system that does not support this counts as a success.
QString syncToDisk(const QFileDevice& file);

/// A text made of a file's size and time of change, for noticing that another program has changed it. It is empty if
/// there is no such file. It leaves out the inode, because FAT and some network file systems do not keep theirs.
QString stampOf(const QString& path);
/// Whether the file still has a stamp that this or an earlier release took of it.
bool hasStamp(const QString& path, const QString& stamp);

/// The last part of a path, as messages give it.
QString fileNameOf(const QString& path);

/// 32 hexadecimal digits: the XXH3 128-bit hash.
QString contentHash(std::string_view bytes);

/// A view of the bytes, valid while the array lives and does not change.
inline std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), size_t(bytes.size())};
}

/// An array that owns a copy of the bytes.
inline QByteArray copyOf(std::string_view bytes) {
    return {bytes.data(), qsizetype(bytes.size())};
}

} // namespace diorama
