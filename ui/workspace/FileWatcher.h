#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

#include <functional>
#include <future>
#include <map>
#include <set>

namespace diorama {

/// Keeps track of what some files hold. Their bytes are hashed, on another thread, so a file that was only copied or
/// touched does not count as changed.
class FileWatcher : public QObject {
    Q_OBJECT

public:
    /// Reads a file on another thread. It may throw.
    using Hasher = std::function<QString(const QString& path)>;

    explicit FileWatcher(Hasher hasher);

    /// Sets the files to watch. Those that are new to it are looked at straight away.
    void watch(std::set<QString> paths);
    /// What the file held when it was last looked at. It is empty if it has not been yet, or could not be read.
    QString hashOf(const QString& path) const;

Q_SIGNALS:
    /// The files have been looked at again.
    void checked();

private:
    struct Reading {
        QString stamp;
        QString hash;
    };
    using Readings = std::map<QString, Reading>;

    void startChecking();
    void finishChecking(Readings readings);

    Hasher m_hasher;
    std::set<QString> m_paths;
    QFileSystemWatcher m_watcher;
    QTimer m_delay; ///< Lets a program finish writing a file before it is read.
    Readings m_readings;
    bool m_isChecking = false;
    std::future<void> m_check; ///< It comes last, so that it is waited for before the others are destroyed.
};

} // namespace diorama
