#include "ui/textures/TextureFollower.h"

#include "core/platform/Files.h"
#include "ui/textures/TextureReloading.h"
#include "ui/widgets/FileDialogs.h"

namespace diorama {

TextureFollower::TextureFollower(Workspace& workspace, QWidget* parent)
    : NoticeBar(tr("Changed images"), "image", parent), m_workspace(workspace),
      m_files([](const QString& path) { return FileBytes(path).parseWith(contentHash); }) {
    addButton(tr("Reload"), [this] {
        reloadTextures(m_workspace, outdatedBy(std::exchange(m_offered, {})));
        refresh();
    });
    addButton(tr("Not Now"), [this] {
        m_offered.clear();
        refresh();
    });
    connect(&m_files, &FileWatcher::checked, this, &TextureFollower::compareFiles);
    connect(&workspace.document, &Document::changed, this, &TextureFollower::follow);
}

void TextureFollower::follow(const ChangeSet& changes) {
    if (!changes.everything && (changes.textures.empty() || changes.playback))
        return;
    if (changes.everything && !changes.archivedStep) {
        m_lastSeen.clear();
        m_offered.clear();
    }
    m_followed.clear();
    for (const TextureId id : texturesWithFiles(m_workspace.scene()))
        if (const Texture& texture = m_workspace.scene().textures[id];
            texture.followsSource && areImageFiles({texture.sourceFile}))
            m_followed.insert(texture.sourceFile);
    // A file that is followed again later counts as seen for the first time.
    std::erase_if(m_lastSeen, [this](const auto& entry) { return !m_followed.contains(entry.first); });
    m_files.watch(m_followed);
    if (changes.everything)
        QTimer::singleShot(0, this, &TextureFollower::compareFiles);
    refresh();
}

void TextureFollower::compareFiles() {
    std::set<QString> saved;
    for (const QString& file : m_followed) {
        const QString hash = m_files.hashOf(file);
        if (hash.isEmpty())
            continue;
        const auto [seen, isFirstLook] = m_lastSeen.try_emplace(file, hash);
        const bool hasChanged = seen->second != hash;
        seen->second = hash;
        if (isFirstLook || (hasChanged && wouldDropSteps()))
            m_offered.insert(file);
        else if (hasChanged)
            saved.insert(file);
    }
    if (const std::vector<TextureId> textures = outdatedBy(saved); !textures.empty()) {
        std::erase_if(m_offered, [&](const QString& file) { return saved.contains(file); });
        m_lastTitle = titleOfReloading(filesOf(textures));
        reloadTextures(m_workspace, textures);
    }
    refresh();
}

// An earlier reload that the user has undone is no loss.
bool TextureFollower::wouldDropSteps() const {
    const QUndoStack& history = m_workspace.document.history();
    const int undone = history.count() - history.index();
    return undone > 1 || (undone == 1 && history.redoText() != m_lastTitle);
}

std::vector<TextureId> TextureFollower::outdatedBy(const std::set<QString>& files) const {
    if (files.empty())
        return {};
    std::vector<TextureId> ids = texturesWithFiles(m_workspace.scene());
    std::erase_if(ids, [&](TextureId id) {
        const Texture& texture = m_workspace.scene().textures[id];
        const QString hash = m_files.hashOf(texture.sourceFile);
        const bool isUpToDate = hash.isEmpty() || (texture.image && texture.image->hash == hash);
        return isUpToDate || !texture.followsSource || !files.contains(texture.sourceFile);
    });
    return ids;
}

std::set<QString> TextureFollower::filesOf(const std::vector<TextureId>& textures) const {
    std::set<QString> files;
    for (const TextureId id : textures)
        files.insert(m_workspace.scene().textures[id].sourceFile);
    return files;
}

void TextureFollower::refresh() {
    m_offered = filesOf(outdatedBy(m_offered));
    if (m_offered.empty())
        setText({});
    else if (m_offered.size() == 1)
        setText(tr("%1 differs from the image in this scene.").arg(fileNameOf(*m_offered.begin())));
    else
        setText(tr("%L1 image files differ from the images in this scene.").arg(m_offered.size()));
}

} // namespace diorama
