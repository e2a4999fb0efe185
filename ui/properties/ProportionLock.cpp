#include "ui/properties/ProportionLock.h"

#include "core/Text.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/PlainText.h"

#include <QToolButton>

namespace diorama {

QWidget* createProportionLock(Workspace& workspace) {
    QToolButton* button = iconButton("unlinked", Text::tr("Keep proportions"));
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setIconSize({14, 14});
    const auto showState = [button, &workspace] {
        button->setChecked(workspace.keepsProportions());
        button->setIcon(themedIcon(workspace.keepsProportions() ? "linked" : "unlinked"));
    };
    showState();
    QObject::connect(button, &QToolButton::clicked, &workspace, &Workspace::setKeepsProportions);
    QObject::connect(&workspace, &Workspace::proportionsSwitched, button, showState);
    return button;
}

Vec3 withScaleComponent(Vec3 scale, int axis, double value, bool keepsProportions) {
    // A factor of zero would lose the proportions for good, and from zero there is no factor.
    if (keepsProportions && scale[axis] != 0 && value != 0)
        scale = withoutNoise(scale * std::abs(value / scale[axis]));
    scale[axis] = value;
    return scale;
}

} // namespace diorama
