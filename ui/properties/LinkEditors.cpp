#include "ui/properties/LinkEditors.h"

#include "core/edit/AssetEdits.h"
#include "core/verbs/AssetVerbs.h"
#include "ui/properties/Swatch.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/PlainText.h"

#include <QAbstractItemView>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace diorama {
namespace {

/// Chooses one object of a kind. The list is made when it opens, since a scene may have very many.
class LinkBox final : public ChoiceBox {
public:
    /// `noneText` names the item that clears the link. If it is empty, there is no such item.
    LinkBox(const Workspace& workspace, Owner target, QString noneText, const std::function<void(uint32_t)>& choose)
        : m_workspace(workspace), m_target(target), m_noneText(std::move(noneText)) {
        aboutToOpen = [this] {
            fill(idsOf(m_workspace.scene(), m_target), !m_noneText.isEmpty());
            // The list is widened to show whole names.
            constexpr int widest = 480;
            constexpr int scrollBarWidth = 24;
            view()->setMinimumWidth(std::min(view()->sizeHintForColumn(0) + scrollBarWidth, widest));
        };
        connect(this, &QComboBox::activated, this, [this, choose](int index) { choose(itemData(index).toUInt()); });
    }

    /// With no id it shows a dash, to say that several objects differ.
    void showLink(std::optional<uint32_t> id) {
        m_current = id;
        if (!id) {
            fill({}, false);
            return;
        }
        const bool isShownAlready = count() == 1 && currentData() == *id && currentText() == labelOf(*id);
        if (!isShownAlready)
            fill({*id}, false);
        else
            setItemIcon(0, iconOf(*id));
        setToolTip(asToolTip(labelOf(*id)));
    }

private:
    QString labelOf(uint32_t id) const {
        const Entry* entry = findEntry(m_workspace.scene(), m_target, id);
        if (!entry)
            return m_noneText;
        return entry->name.isEmpty() ? entry->key : entry->name;
    }

    QIcon iconOf(uint32_t id) const {
        return m_target == Owner::Material ? swatchOf(m_workspace.scene(), {id}) : QIcon();
    }

    void fill(std::vector<uint32_t> ids, bool offersNone) {
        if (offersNone)
            ids.insert(ids.begin(), 0);
        clear();
        for (const uint32_t id : ids)
            addItem(iconOf(id), labelOf(id), id);
        setCurrentIndex(m_current ? findData(*m_current) : -1);
    }

    const Workspace& m_workspace;
    Owner m_target;
    QString m_noneText;
    std::optional<uint32_t> m_current;
};

/// A property editor whose controls stand one above another.
class StackedEditor : public PropertyEditor {
protected:
    StackedEditor(Workspace& workspace, const Property& property)
        : PropertyEditor(workspace, property), m_column(addColumn()) {}

    /// ids(), for a property that belongs to nodes.
    std::vector<NodeId> nodes() const {
        std::vector<NodeId> result;
        for (const uint32_t id : ids())
            result.push_back({id});
        return result;
    }

    QVBoxLayout* m_column;
};

/// Edits a link with one LinkBox.
class LinkEditor : public StackedEditor {
public:
    LinkEditor(Workspace& workspace, const Property& property, const QString& noneText)
        : StackedEditor(workspace, property),
          m_box(new LinkBox(workspace, property.target, noneText, [this](uint32_t id) { choose(id); })) {
        m_box->setAccessibleName(property.label);
        m_column->addWidget(m_box);
    }

protected:
    virtual void choose(uint32_t id) { setAll(Link{id}); }
    void refresh() override {
        m_box->showLink(isMixed() ? std::nullopt : std::optional(std::get<Link>(firstValue()).id));
    }

private:
    LinkBox* m_box;
};

/// Chooses a node's mesh, and says how large that is and how many nodes use it.
class MeshEditor final : public LinkEditor {
public:
    MeshEditor(Workspace& workspace, const Property& property) : LinkEditor(workspace, property, {}) {
        m_summary->setForegroundRole(QPalette::PlaceholderText);
        m_makeUnique->setToolTip(
            tr("Gives this object a mesh of its own, so that changing it leaves the others alone."));
        m_column->addWidget(m_summary);
        m_users->setForegroundRole(QPalette::PlaceholderText);
        m_makeUnique->setAccessibleName(m_makeUnique->text());
        m_column->addWidget(m_users);
        m_column->addWidget(m_makeUnique);
        connect(m_makeUnique, &QPushButton::clicked, this, [this] {
            m_workspace.edit(titleFor(tr("Make Mesh Unique")),
                             [this](Transaction& edit) { makeMeshesUnique(edit, nodes()); });
        });
    }

private:
    void choose(uint32_t id) override {
        m_workspace.edit(changeTitle(), [&](Transaction& edit) {
            std::vector<MeshId> previous;
            std::vector<Assignment> assignments;
            for (const uint32_t node : ids()) {
                previous.push_back({std::get<Link>(m_property.get(scene(), node)).id});
                assignments.push_back({node, Link{id}});
            }
            edit.set(m_property, std::move(assignments));
            removeMeshesIfUnused(edit, previous);
        });
    }

    void refresh() override {
        LinkEditor::refresh();
        const MeshId id{isMixed() ? 0 : std::get<Link>(firstValue()).id};
        const size_t users = id ? m_workspace.document.userCount(id) : 0;
        m_summary->setVisible(bool(id));
        m_makeUnique->setVisible(users > 1);
        m_users->setVisible(users > 1);
        m_users->setText(tr("Used by %L1").arg(users));
        if (!id)
            return;
        const MeshData& mesh = scene().meshes[id].geometry->data();
        const size_t triangles = mesh.count(Primitive::Triangles);
        m_summary->setText(triangles > 0 ? tr("Triangles: %L1").arg(triangles)
                                         : tr("Vertices: %L1").arg(mesh.positions.size()));
    }

    ElidedLabel* m_summary = new ElidedLabel;
    ElidedLabel* m_users = new ElidedLabel;
    QPushButton* m_makeUnique = new QPushButton(tr("Make Unique"));
};

/// Has a box for each material slot of the mesh, with a button that shows its material in the Materials panel. Above
/// the box stands the slot's name in the model's file, if the material has another.
class MaterialSlotsEditor final : public StackedEditor {
public:
    MaterialSlotsEditor(Workspace& workspace, const Property& property) : StackedEditor(workspace, property) {}

private:
    struct SlotRow {
        QLabel* name;
        QWidget* line;
        LinkBox* box;
    };

    MaterialId materialOf(uint32_t id, uint32_t slot) const { return scene().nodes[{id}].instance()->material(slot); }

    void refresh() override {
        uint32_t slotCount = 1;
        for (const NodeId id : nodes())
            if (const Geometry* geometry = scene().geometry(scene().nodes[id]))
                slotCount = std::max(slotCount, geometry->slotCount());
        while (m_rows.size() < slotCount)
            addRow(uint32_t(m_rows.size()));

        const Mesh* mesh =
            ids().size() == 1 ? scene().meshes.find(scene().nodes[{ids().front()}].instance()->mesh) : nullptr;
        const QStringList names = mesh && slotCount > 1 ? mesh->source.slotNames.split('\n') : QStringList();
        for (uint32_t slot = 0; slot < m_rows.size(); ++slot) {
            const SlotRow& row = m_rows[slot];
            const MaterialId first = materialOf(ids().front(), slot);
            const QString name = slot < slotCount ? names.value(slot) : QString();
            row.name->setText(name);
            row.name->setVisible(!name.isEmpty() && name != scene().material(first).name);
            row.line->setVisible(slot < slotCount);
            if (slot >= slotCount)
                continue;
            const bool differs = std::ranges::any_of(ids(), [&](uint32_t id) { return materialOf(id, slot) != first; });
            row.box->showLink(differs ? std::nullopt : std::optional(first.value));
        }
    }

    void addRow(uint32_t slot) {
        auto* box = new LinkBox(m_workspace, Owner::Material, tr("Default"), [this, slot](uint32_t id) {
            m_workspace.edit(titleFor(tr("Assign Material")), [&](Transaction& edit) {
                runVerb(edit, verbs::AssignMaterial{nodes(), {id}, int(slot)});
            });
        });
        box->setAccessibleName(tr("Material of part %1").arg(slot + 1));
        QToolButton* open = iconButton("settings", tr("Edit the material of part %1").arg(slot + 1));
        connect(open, &QToolButton::clicked, this, [this, slot] {
            Q_EMIT m_workspace.materialPicked(materialOf(ids().front(), slot));
            Q_EMIT m_workspace.panelWanted("materials");
        });

        const SlotRow row{new ElidedLabel, new QWidget, box};
        row.name->setForegroundRole(QPalette::PlaceholderText);
        auto* line = new QHBoxLayout(row.line);
        line->setContentsMargins({});
        line->setSpacing(2);
        line->addWidget(box, 1);
        line->addWidget(open);
        m_column->addWidget(row.name);
        m_column->addWidget(row.line);
        m_rows.push_back(row);
    }

    std::vector<SlotRow> m_rows;
};

} // namespace

PropertyEditor* createLinkEditor(Workspace& workspace, const Property& property) {
    return new LinkEditor(workspace, property, PropertyEditor::tr("None"));
}

PropertyEditor* createMeshEditor(Workspace& workspace, const Property& property) {
    return new MeshEditor(workspace, property);
}

PropertyEditor* createMaterialSlotsEditor(Workspace& workspace, const Property& property) {
    return new MaterialSlotsEditor(workspace, property);
}

} // namespace diorama
