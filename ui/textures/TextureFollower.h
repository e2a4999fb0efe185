#pragma once

#include "ui/widgets/NoticeBar.h"
#include "ui/workspace/FileWatcher.h"
#include "ui/workspace/Workspace.h"

namespace diorama {

/// Reloads a texture when another program saves its file. In two cases it only offers to, as a bar over the viewport:
///
/// - The file differed already when it was first seen. A scene can name any path, so opening one must not pull the
///   user's own pictures into it.
/// - There are steps to redo, which a new step would drop.
class TextureFollower : public NoticeBar {
    Q_OBJECT

public:
    TextureFollower(Workspace& workspace, QWidget* parent);

    /// Whether it has looked at a file, so that it will follow the next change to it.
    bool hasSeen(const QString& path) const { return m_lastSeen.contains(path); }

private:
    void follow(const ChangeSet& changes);
    void compareFiles();
    void refresh();
    /// The textures that follow one of the files, and whose images are not what those hold.
    std::vector<TextureId> outdatedBy(const std::set<QString>& files) const;
    std::set<QString> filesOf(const std::vector<TextureId>& textures) const;
    bool wouldDropSteps() const;

    Workspace& m_workspace;
    FileWatcher m_files;
    std::set<QString> m_followed;
    std::map<QString, QString> m_lastSeen; ///< The hash of each file when it was last compared.
    std::set<QString> m_offered;           ///< The files whose changes wait for the user's answer.
    QString m_lastTitle;                   ///< Of the last step that this added by itself.
};

} // namespace diorama
