#include "core/platform/Files.h"

#include "core/Error.h"

#include <QFileInfo>
#include <QSaveFile>

#include <bit>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

namespace diorama {
namespace {

/// Opening a pipe or a device could block for ever, so only regular files pass.
void refuseIfIrregular(const QFileInfo& info) {
    if (info.isDir())
        throw Error(fileNameOf(info.filePath()), Text::tr("this is a folder, not a file"));
    if (info.exists() && !info.isFile())
        throw Error(fileNameOf(info.filePath()), Text::tr("this is a device or a pipe, not a file"));
}

/// Waits until a folder's list of names is on the disk, so that a rename in it outlasts a power cut.
void syncFolder(const QString& folder) {
    const int handle = ::open(QFile::encodeName(folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    // Some file systems cannot sync a folder, and the file is in place by now, so failure is no error.
    if (handle >= 0) {
        ::fsync(handle);
        ::close(handle);
    }
}

/// Whether a file can be read and consists of exactly these pieces.
bool fileHolds(const QString& path, std::span<const QByteArray> pieces) {
    qint64 size = 0;
    for (const QByteArray& piece : pieces)
        size += piece.size();
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || file.size() != size)
        return false;
    constexpr qsizetype blockSize = 1 << 16;
    for (const QByteArray& piece : pieces) {
        for (qsizetype start = 0; start < piece.size(); start += blockSize) {
            const std::string_view block = viewOf(piece).substr(size_t(start), blockSize);
            if (viewOf(file.read(std::ssize(block))) != block)
                return false;
        }
    }
    return true;
}

/// Makes the file at `path` appear at `previous` too: as a hard link, which costs nothing, or as a copy on a file
/// system that has no links. A failure is ignored.
void keepAs(const QString& path, const QString& previous) {
    const QString source = QFileInfo(path).canonicalFilePath();
    const QString draft = previous + ".part";
    if (source.isEmpty())
        return;
    QFile::remove(draft);
    const bool isLinked = ::link(QFile::encodeName(source).constData(), QFile::encodeName(draft).constData()) == 0;
    if (isLinked || QFile::copy(source, draft))
        ::rename(QFile::encodeName(draft).constData(), QFile::encodeName(previous).constData());
    QFile::remove(draft);
}

} // namespace

FileBytes::FileBytes(const QString& path) : m_file(path) {
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(fileNameOf(path), Text::tr("there is no such file in %1").arg(info.absolutePath()));
    refuseIfIrregular(info);
    if (!m_file.open(QIODevice::ReadOnly))
        throw Error(fileNameOf(path), Text::tr("cannot be read: %1").arg(m_file.errorString()));

    if (m_file.size() > maxFileBytes)
        throw Error(fileNameOf(path), Text::tr("a file may be at most %1 GiB").arg(maxFileBytes >> 30));
    constexpr qint64 worthMapping = 16 << 20;
    const qint64 size = m_file.size();
    if (const uchar* mapped = size >= worthMapping ? m_file.map(0, size) : nullptr) {
        m_view = {reinterpret_cast<const char*>(mapped), size_t(size)};
        m_guard.emplace(m_view);
        if (m_guard->isGuarding())
            return;
        // A mapping with no guard could end the program, so the file is read after all.
        m_guard.reset();
    }
    m_copy = m_file.read(size);
    if (m_file.error() != QFileDevice::NoError)
        throw Error(fileNameOf(path), Text::tr("cannot be read: %1").arg(m_file.errorString()));
    m_view = viewOf(m_copy);
}

void FileBytes::release(std::string_view part) const {
    const auto pageSize = uintptr_t(::sysconf(_SC_PAGESIZE));
    const auto start = std::bit_cast<uintptr_t>(part.data());
    const auto mappingStart = std::bit_cast<uintptr_t>(m_view.data());
    // The part may lie in a converted copy of the text, and releasing that would erase it.
    const bool isMapped = m_guard && start >= mappingStart && start < mappingStart + m_view.size();
    if (isMapped)
        ::madvise(std::bit_cast<void*>(start / pageSize * pageSize), part.size(), MADV_DONTNEED);
}

void FileBytes::checkWhole() const {
    if (m_guard && (m_guard->wasCutShort() || size_t(m_file.size()) < m_view.size()))
        throw Error(fileNameOf(m_file.fileName()), Text::tr("it changed while it was being read"));
}

QByteArray readFile(const QString& path) {
    return FileBytes(path).parseWith(copyOf);
}

void writeFileAtomically(const QString& path, std::span<const QByteArray> pieces, const QString& previous) {
    refuseIfIrregular(QFileInfo(path));
    const auto fail = [&](const QString& cause) {
        throw Error(fileNameOf(path), Text::tr("cannot be written: %1").arg(cause));
    };
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        fail(file.errorString());
    for (const QByteArray& piece : pieces)
        if (file.write(piece) != piece.size())
            fail(file.errorString());
    // commit() overlooks a failure of its own last flush (QTBUG-132332).
    if (!file.flush())
        fail(file.errorString());
    if (const QString cause = syncToDisk(file); !cause.isEmpty())
        fail(cause);
    if (!previous.isEmpty() && !fileHolds(path, pieces))
        keepAs(path, previous);
    if (!file.commit())
        fail(file.errorString());
    syncFolder(QFileInfo(QFileInfo(path).canonicalFilePath()).path());
}

void writeFileAtomically(const QString& path, const QByteArray& bytes, const QString& previous) {
    writeFileAtomically(path, std::span(&bytes, 1), previous);
}

QString syncToDisk(const QFileDevice& file) {
    if (::fsync(file.handle()) == 0 || errno == EINVAL || errno == ENOTSUP || errno == ENOSYS)
        return {};
    return qt_error_string(errno);
}

QString stampOf(const QString& path) {
    struct stat status{};
    if (::stat(QFile::encodeName(path).constData(), &status) != 0)
        return {};
    return QString("%1 %2.%3").arg(status.st_size).arg(status.st_mtim.tv_sec).arg(status.st_mtim.tv_nsec);
}

// The stamps in the recovery data of release 0.1 have the inode in front, so only the last two words are compared.
bool hasStamp(const QString& path, const QString& stamp) {
    return stampOf(path) == stamp.section(' ', -2);
}

QString fileNameOf(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    return name.isEmpty() ? path : name;
}

QString contentHash(std::string_view bytes) {
    XXH128_canonical_t digest;
    XXH128_canonicalFromHash(&digest, XXH3_128bits(bytes.data(), bytes.size()));
    return QString::fromLatin1(QByteArray(reinterpret_cast<const char*>(digest.digest), sizeof digest).toHex());
}

} // namespace diorama
