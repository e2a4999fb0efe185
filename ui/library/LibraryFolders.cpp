#include "ui/library/LibraryFolders.h"

#include "core/platform/Process.h"

#include <QDir>
#include <QElapsedTimer>
#include <QGuiApplication>
#include <QSettings>

namespace diorama {

namespace {

constexpr const char* foldersSetting = "library/folders";

QStringList foldersInSettings() {
    return QSettings().value(foldersSetting).toStringList();
}

} // namespace

LibraryFolders::LibraryFolders() : m_folders(foldersInSettings()) {
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &LibraryFolders::startScan);
    // Files are most likely to have changed while the user was in another program.
    connect(qApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state == Qt::ApplicationActive && m_isWatching && isScanned())
            startScan();
    });
}

// Destroying m_running waits for its thread.
LibraryFolders::~LibraryFolders() {
    if (m_progress)
        m_progress->cancel();
}

// These start from the settings, which another editor may have changed.
void LibraryFolders::add(const QString& folder) {
    QStringList folders = foldersInSettings();
    folders.append(QDir::cleanPath(QDir(folder).absolutePath()));
    folders.removeDuplicates();
    setFolders(folders);
}

void LibraryFolders::remove(const QString& folder) {
    QStringList folders = foldersInSettings();
    folders.removeAll(folder);
    setFolders(folders);
}

void LibraryFolders::setFolders(const QStringList& folders) {
    m_folders = folders;
    QSettings().setValue(foldersSetting, folders);
    if (m_progress)
        m_progress->cancel();
    else
        startScan();
    Q_EMIT changed();
}

void LibraryFolders::setWatching(bool isWatching) {
    m_isWatching = isWatching;
    // The delay lets a window that is opening draw its first frame.
    constexpr int delayMs = 200;
    if (isWatching)
        m_timer.start(delayMs);
    else
        m_timer.stop();
}

void LibraryFolders::startScan() {
    if (m_progress || (m_folders.isEmpty() && isScanned()))
        return;
    m_progress = std::make_shared<Progress>();
    m_running = std::async(std::launch::async, [this, folders = m_folders, earlier = m_scan, progress = m_progress] {
        lowerThreadPriority();
        QElapsedTimer clock;
        clock.start();
        std::shared_ptr<const FolderScan> scan;
        try {
            FolderScan found = scanFolders(folders, *earlier, *progress);
            scan = found == *earlier ? earlier : std::make_shared<const FolderScan>(std::move(found));
        } catch (const std::exception&) {
            // It was cancelled, or memory ran out. Either way there will be another scan.
        }
        const auto finish = [this, folders, scan, elapsed = clock.elapsed()] { finishScan(folders, scan, elapsed); };
        QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
    });
}

void LibraryFolders::finishScan(const QStringList& folders, const std::shared_ptr<const FolderScan>& scan,
                                qint64 milliseconds) {
    const bool wasCancelled = m_progress->isCancelled();
    m_progress = nullptr;
    if (wasCancelled) {
        startScan();
        return;
    }
    // The pause keeps scanning to a small share of one core, however many files there are.
    constexpr qint64 pauseForEachMs = 50, leastPauseMs = 1500, longestPauseMs = 600'000;
    if (m_isWatching)
        m_timer.start(int(std::clamp(milliseconds * pauseForEachMs, leastPauseMs, longestPauseMs)));
    if (!scan || (scan == m_scan && isScanned()))
        return;
    m_scan = scan;
    m_scannedFolders = folders;
    Q_EMIT changed();
}

} // namespace diorama
