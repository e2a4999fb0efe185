#include "ui/properties/TextureEditor.h"

#include "core/document/Naming.h"
#include "core/edit/AssetEdits.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "core/property/KnownProperties.h"
#include "ui/properties/PropertyForm.h"
#include "ui/textures/TextureReloading.h"
#include "ui/theme/Theme.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/PlainText.h"

#include <QDragEnterEvent>
#include <QFileInfo>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QScreen>
#include <QStyleOptionButton>
#include <QStylePainter>
#include <QToolButton>

namespace diorama {
namespace {

QIcon thumbnailOf(const Texture* texture) {
    if (!texture)
        return themedIcon("image");
    if (!texture->image)
        return themedIcon("warning", warningColor);
    // Smooth scaling is slow for a huge image, so a fast one does most of the way.
    return QPixmap::fromImage(
        texture->image->pixels.scaled(128, 128).scaled(32, 32, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

/// A button with its icon and text at the left, and the text shortened to fit.
class SlotButton final : public QPushButton {
public:
    SlotButton() {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setFocusPolicy(Qt::TabFocus);
    }

    QString caption;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStylePainter painter(this);
        QStyleOptionButton option;
        initStyleOption(&option);
        painter.drawPrimitive(QStyle::PE_PanelButtonCommand, option);
        icon().paint(&painter, {4, (height() - 16) / 2, 16, 16});
        const QRect area = rect().adjusted(26, 0, -4, 0);
        painter.drawText(area, Qt::AlignVCenter | Qt::TextSingleLine,
                         fontMetrics().elidedText(caption, Qt::ElideMiddle, area.width()));
    }
};

/// A texture slot: click to load an image, make a pattern or reuse a texture, or drop an image file on it.
class TextureEditor final : public PropertyEditor {
public:
    TextureEditor(Workspace& workspace, const Property& property) : PropertyEditor(workspace, property) {
        setAcceptDrops(true);
        m_button->setAccessibleName(tr("%1 texture").arg(property.label));
        for (QWidget* control : std::initializer_list<QWidget*>{m_button, m_settings, m_clear})
            addControl(control);
        connect(m_button, &QPushButton::clicked, this, &TextureEditor::offerImages);
        connect(m_settings, &QToolButton::clicked, this, &TextureEditor::openSettings);
        connect(m_clear, &QToolButton::clicked, this,
                [this] { link(ids(), [](Transaction&) { return TextureId(); }); });
    }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override {
        // Several images are left to the panel around it, which sorts them into slots.
        if (const QStringList files = localFilesIn(event->mimeData()); files.size() == 1 && areImageFiles(files))
            event->acceptProposedAction();
    }

    void dropEvent(QDropEvent* event) override {
        event->acceptProposedAction();
        load(localFilesIn(event->mimeData()).value(0));
    }

private:
    /// The texture of the objects. It is null if they have none, or different ones.
    TextureId current() const { return {isMixed() ? 0 : std::get<Link>(firstValue()).id}; }

    static QString descriptionOf(const Texture* texture) {
        if (!texture)
            return tr("Click to choose an image, or drop one here.");
        if (!texture->image)
            return tr("%1 is missing. Click to choose an image.").arg(texture->missingFile);
        const QSize size = texture->image->pixels.size();
        return tr("%1, %2 × %3").arg(texture->name, QString::number(size.width()), QString::number(size.height()));
    }

    void refresh() override {
        const Texture* texture = scene().textures.find(current());
        const ImagePtr image = texture ? texture->image : nullptr;
        if (!image || image != m_shownImage.lock())
            m_button->setIcon(thumbnailOf(texture));
        m_shownImage = image;
        if (m_form && !m_form->isAbout(Owner::Texture, current().value))
            m_form->close();
        m_button->caption = texture ? texture->name : tr("Choose…");
        if (isMixed())
            m_button->caption = "—";
        m_button->setToolTip(asToolTip(descriptionOf(texture)));
        m_button->update();
        m_settings->setVisible(texture != nullptr);
        m_clear->setVisible(texture != nullptr || isMixed());
    }

    /// Links each owner to the texture that the function finds or adds, as one undo step.
    void link(const std::vector<uint32_t>& owners, const std::function<TextureId(Transaction&)>& texture) {
        // The list is copied first. Starting an edit cancels any preview, which replaces the list that ids() returns.
        m_workspace.edit(titleFor(tr("Change %1 Texture").arg(m_property.label)), [&, owners](Transaction& edit) {
            for (const uint32_t owner : owners)
                if (m_property.appliesTo(scene(), owner))
                    linkTexture(edit, m_property, owner, texture(edit));
        });
    }

    void load(const QString& path) {
        if (path.isEmpty())
            return;
        // One face of a sky box brings the other five along, if they are found beside it.
        QStringList files = properties::isSkyFace(m_property) ? skyBoxFiles(path) : QStringList();
        if (files.isEmpty())
            files = QStringList{path};
        const auto read = [editor = QPointer(this), owners = ids(), files](Progress&) -> Jobs::Finish {
            std::vector<Texture> textures;
            for (const QString& file : files)
                textures.push_back(loadTexture(file));
            return [editor, owners, textures] {
                if (editor)
                    editor->useLoaded(owners, textures);
            };
        };
        m_workspace.jobs.start(tr("Loading %1").arg(fileNameOf(path)), read);
    }

    void useLoaded(const std::vector<uint32_t>& owners, const std::vector<Texture>& textures) {
        if (textures.size() == 1)
            link(owners, [&](Transaction& edit) { return findOrAddTexture(edit, textures.front()); });
        else
            m_workspace.edit(tr("Change Sky"), [&](Transaction& edit) { setSkyBox(edit, textures); });
    }

    void addPattern(PatternKind kind, const QString& name) {
        link(ids(), [&](Transaction& edit) {
            Texture texture;
            texture.name = UniqueNames(scene().textures).take(name);
            texture.pattern = {.kind = kind};
            texture.image = buildPattern(*texture.pattern);
            texture.wrapT = kind == PatternKind::Gradient ? Wrap::Clamp : Wrap::Repeat;
            return edit.add(std::move(texture));
        });
    }

    void browse() {
        load(askForFiles(this, tr("Load Image"), fileFilter(tr("Images"), imageSuffixes()), false).value(0));
    }

    void offerImages() {
        std::vector<TextureId> others = scene().textures.ids();
        std::erase(others, current());
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(themedIcon("open"), tr("Load Image…"), this, &TextureEditor::browse);
        if (const Texture* texture = scene().textures.find(current()); texture && !texture->sourceFile.isEmpty())
            menu->addAction(themedIcon("reload"), tr("Reload"), this,
                            [this] { reloadTextures(m_workspace, {current()}); });
        const std::vector<Choice>& patterns = properties::patternKind().choices;
        for (size_t kind = 0; kind < patterns.size(); ++kind)
            menu->addAction(tr("New %1").arg(patterns[kind].label), this,
                            [this, kind, name = patterns[kind].label] { addPattern(PatternKind(kind), name); });
        menu->addSeparator();
        for (const TextureId id : others)
            menu->addAction(thumbnailOf(&scene().textures[id]), asMenuText(scene().textures[id].name), this,
                            [this, id] { link(ids(), [id](Transaction&) { return id; }); });
        popUpUnder(*menu, *m_button);
    }

    void openSettings() {
        delete m_form;
        m_form =
            openFloatingForm(m_workspace, {{Owner::Texture, {current().value}}, {Owner::Pattern, {current().value}}},
                             tr("Texture Settings"), *this);
    }

    SlotButton* m_button = new SlotButton;
    QToolButton* m_settings = iconButton("settings", tr("Texture settings"));
    QToolButton* m_clear = iconButton("close", tr("Remove texture"));
    std::weak_ptr<const Image> m_shownImage;
    QPointer<PropertyForm> m_form;
};

} // namespace

PropertyEditor* createTextureEditor(Workspace& workspace, const Property& property) {
    return new TextureEditor(workspace, property);
}

} // namespace diorama
