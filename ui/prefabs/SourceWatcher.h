#pragma once

#include "core/document/Document.h"

#include <QFileSystemWatcher>
#include <QTimer>

#include <future>
#include <map>

namespace diorama {

/// Notices when the files from which prefabs were made have changed. Their bytes are compared, on another thread, so a
/// file that was only copied or touched does not count.
class SourceWatcher : public QObject {
    Q_OBJECT

public:
    explicit SourceWatcher(const Document& document);

    /// The prefabs whose files now differ from what they hold, apart from those that were dismissed.
    std::vector<PrefabId> outdated() const;

    /// Stops reporting the present changes. A further change to a file is reported again.
    void dismiss();

Q_SIGNALS:
    /// outdated() may have changed.
    void changed();

private:
    /// What a file was like when it was last looked at.
    struct Reading {
        QString stamp;
        QString hash; ///< Empty if the file could not be read.
    };
    using Readings = std::map<QString, Reading>;

    void follow(const ChangeSet& changes);
    void startChecking();
    void finishChecking(Readings readings);

    const Document& m_document;
    QFileSystemWatcher m_watcher;
    QTimer m_delay; ///< Lets a program finish writing a file before it is read.
    Readings m_readings;
    std::map<QString, QString> m_dismissed; ///< The hash that the user did not want, by path.
    bool m_isChecking = false;
    std::future<void> m_check; ///< It comes last, so that it is waited for before the others are destroyed.
};

} // namespace diorama
