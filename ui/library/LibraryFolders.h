#pragma once

#include "ui/library/FolderScan.h"

#include <QTimer>

#include <future>
#include <memory>

namespace diorama {

/// The user's folders, which are kept in the settings, and the files in them. While it is watching, it scans them again
/// and again in the background. Unlike the system's notifications, that also sees files that are rewritten in place or
/// lie on a network, and has no limit on the number of folders.
class LibraryFolders : public QObject {
    Q_OBJECT

public:
    LibraryFolders();
    ~LibraryFolders() override;

    const QStringList& folders() const { return m_folders; }
    /// Adds a folder, unless it is there already.
    void add(const QString& folder);
    void remove(const QString& folder);

    const FolderScan& scan() const { return *m_scan; }
    /// Whether scan() is of the present folders.
    bool isScanned() const { return m_scannedFolders == m_folders; }
    void setWatching(bool isWatching);

Q_SIGNALS:
    /// The folders or the scan have changed.
    void changed();

private:
    void setFolders(const QStringList& folders);
    void startScan();
    /// `scan` is null if it was cancelled, and m_scan itself if nothing has changed.
    void finishScan(const QStringList& folders, const std::shared_ptr<const FolderScan>& scan, qint64 milliseconds);

    QStringList m_folders;
    QStringList m_scannedFolders;
    std::shared_ptr<const FolderScan> m_scan = std::make_shared<const FolderScan>();
    bool m_isWatching = false;
    QTimer m_timer;
    std::shared_ptr<Progress> m_progress; ///< Set while a scan runs.
    std::future<void> m_running;
};

} // namespace diorama
