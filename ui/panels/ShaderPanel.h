#pragma once

#include "render/frame/ShaderMessage.h"
#include "ui/workspace/Workspace.h"

#include <QWidget>

class QLabel;
class QTabWidget;

namespace diorama {

class CodeEditor;

/// The GLSL of one material or effect, with the compiler's complaints at their lines.
class ShaderPanel : public QWidget {
    Q_OBJECT

public:
    using Checker = std::function<std::vector<ShaderMessage>(ShaderUse, const ShaderCode&)>;

    ShaderPanel(Workspace& workspace, Checker checker);

    /// Shows the shader that has this stage, and puts the cursor there.
    void open(const Property& stage, uint32_t id);

private:
    void refresh();
    void showMessages(const std::vector<ShaderMessage>& messages);

    Workspace& m_workspace;
    Checker m_checker;
    QTabWidget* m_tabs;
    QLabel *m_hint, *m_name, *m_verdict;
    std::vector<std::pair<const Property*, CodeEditor*>> m_stages; ///< One for each tab.
    Owner m_owner = Owner::Material;
    QString m_key; ///< Not the id, which reordering effects changes.
    QStringList m_checked;
};

} // namespace diorama
