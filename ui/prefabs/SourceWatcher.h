#pragma once

#include "core/document/Document.h"
#include "ui/workspace/FileWatcher.h"

namespace diorama {

/// Notices when the files from which prefabs were made have changed.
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
    void follow(const ChangeSet& changes);

    const Document& m_document;
    FileWatcher m_files;
    std::map<QString, QString> m_dismissed; ///< The hash that the user did not want, by path.
};

} // namespace diorama
