#pragma once

#include "render/frame/ShaderMessage.h"
#include "ui/workspace/Workspace.h"

#include <QWidget>

class QLabel;
class QTabWidget;

namespace diorama {

class CodeEditor;

/// The Shader panel, which edits the GLSL of one material or effect, and shows the compiler's complaints at their
/// lines.
class ShaderPanel : public QWidget {
    Q_OBJECT

public:
    /// Compiles a shader, and returns the compiler's complaints.
    using Checker = std::function<std::vector<ShaderMessage>(ShaderUse, const ShaderCode&)>;

    ShaderPanel(Workspace& workspace, Checker checker);

    /// Shows the shader of the material or effect with that id, and puts the cursor in one of its stages.
    void open(const Property& stage, uint32_t id);

private:
    /// The tab of one stage of a material's shader, or of an effect's.
    struct Stage {
        const Property* property;
        CodeEditor* editor;
    };

    void createStages();
    /// The id of the material or effect that is shown, if it is still in the scene.
    std::optional<uint32_t> shownId() const;
    void refresh();
    void showMessages(const std::vector<ShaderMessage>& messages);

    Workspace& m_workspace;
    Checker m_checker;
    QTabWidget* m_tabs;
    QLabel* m_hint;
    QLabel* m_name;
    QLabel* m_verdict;
    std::vector<Stage> m_stages;
    Owner m_owner = Owner::Material;
    /// The file key of the material or effect that is shown. Its id would not do, since reordering effects changes
    /// their ids.
    QString m_key;
    QStringList m_checked; ///< The sources that were last compiled.
};

} // namespace diorama
