#include "ui/theme/Theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace diorama {
namespace {

/// Fusion, with its gradients and bevels flattened.
class FlatStyle final : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        const QPalette& palette = option->palette;
        const bool isHovered = option->state.testFlags(State_MouseOver | State_Enabled);
        const bool hasKeyboard = option->state.testFlags(State_HasFocus | State_KeyboardFocusChange);
        switch (element) {
        case PE_PanelButtonCommand:
        case PE_PanelButtonTool: drawButton(painter, *option, isHovered, hasKeyboard); break;
        case PE_PanelLineEdit: drawField(painter, *option, isHovered); break;
        case PE_IndicatorCheckBox: drawCheckBox(painter, *option, hasKeyboard || isHovered); break;
        case PE_IndicatorBranch:
            if (option->state & State_Children)
                themedIcon(option->state & State_Open ? "expanded" : "collapsed")
                    .paint(painter, alignedRect(Qt::LeftToRight, Qt::AlignCenter, {16, 16}, option->rect));
            break;
        case PE_IndicatorDockWidgetResizeHandle:
            painter->fillRect(option->rect, palette.dark());
            break;
            // These frames are left out.
        case PE_FrameFocusRect:
        case PE_FrameTabBarBase:
        case PE_FrameStatusBarItem: break;
        default: QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        const QRect& rect = option->rect;
        if (element == CE_TabBarTabShape) {
            if (option->state & State_Selected)
                painter->fillRect(rect.adjusted(6, rect.height() - 2, -6, 0), option->palette.link());
        } else if (element == CE_ToolBar) {
            painter->fillRect(rect.adjusted(0, rect.height() - 1, 0, 0), option->palette.dark());
        } else if (element != CE_MenuBarEmptyArea) {
            QProxyStyle::drawControl(element, option, painter, widget);
        }
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_DockWidgetSeparatorExtent ? 3 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        const bool isOff =
            hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText || hint == SH_ComboBox_Popup;
        return isOff ? 0 : QProxyStyle::styleHint(hint, option, widget, result);
    }

private:
    /// Draws a rounded rectangle. With an invalid `border` colour, it has no visible border.
    static void drawPlate(QPainter* painter, const QRect& rect, const QColor& fill, const QColor& border) {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(border.isValid() ? border : fill);
        painter->setBrush(fill);
        painter->drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
        painter->restore();
    }

    static void drawButton(QPainter* painter, const QStyleOption& option, bool isHovered, bool hasKeyboard) {
        QPalette::ColorRole fill = QPalette::Button;
        if (option.state & (State_On | State_Sunken))
            fill = QPalette::Highlight;
        else if (isHovered)
            fill = QPalette::Midlight;
        const QColor focusRing = hasKeyboard ? option.palette.color(QPalette::Link) : QColor();
        drawPlate(painter, option.rect, option.palette.color(fill), focusRing);
    }

    static void drawField(QPainter* painter, const QStyleOption& option, bool isHovered) {
        const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(&option);
        const bool hasFrame = frame && frame->lineWidth > 0;
        if (!hasFrame) {
            painter->fillRect(option.rect, option.palette.base());
            return;
        }
        QPalette::ColorRole border = QPalette::Mid;
        if (option.state & State_HasFocus)
            border = QPalette::Link;
        else if (isHovered)
            border = QPalette::Light;
        drawPlate(painter, option.rect, option.palette.color(QPalette::Base), option.palette.color(border));
    }

    static void drawCheckBox(QPainter* painter, const QStyleOption& option, bool isEmphasised) {
        const bool isOn = option.state & State_On;
        QPalette::ColorRole border = QPalette::Light;
        if (isEmphasised)
            border = QPalette::Text;
        else if (isOn)
            border = QPalette::Link;
        const QPalette::ColorRole fill = isOn ? QPalette::Link : QPalette::Base;
        drawPlate(painter, option.rect, option.palette.color(fill), option.palette.color(border));

        if (isOn)
            themedIcon("check", Qt::white).paint(painter, option.rect);
        else if (option.state & State_NoChange)
            painter->fillRect(alignedRect(Qt::LeftToRight, Qt::AlignCenter, {8, 2}, option.rect),
                              option.palette.text());
    }
};

} // namespace

void applyTheme(bool isDark) {
    if (!dynamic_cast<FlatStyle*>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);
    struct Shade {
        QPalette::ColorRole role;
        QRgb dark, light;
    };
    // The role Link holds the accent colour.
    constexpr Shade shades[] = {
        {QPalette::Window, 0x26282d, 0xf1f2f4},        {QPalette::Base, 0x1c1e22, 0xffffff},
        {QPalette::AlternateBase, 0x2e3137, 0xe5e7eb}, {QPalette::Button, 0x373a42, 0xdde0e5},
        {QPalette::Midlight, 0x444852, 0xd0d4db},      {QPalette::Light, 0x5a5f6b, 0x9aa1ad},
        {QPalette::Mid, 0x33363d, 0xd0d4db},           {QPalette::Dark, 0x17181b, 0xcdd0d6},
        {QPalette::WindowText, 0xd9dce2, 0x23262b},    {QPalette::Text, 0xd9dce2, 0x23262b},
        {QPalette::ButtonText, 0xd9dce2, 0x23262b},    {QPalette::PlaceholderText, 0x8d939f, 0x69707c},
        {QPalette::Highlight, 0x34558b, 0xbbd3f8},     {QPalette::HighlightedText, 0xffffff, 0x10131a},
        {QPalette::Link, 0x4f8ff0, 0x2f6fd8},          {QPalette::ToolTipBase, 0x17181b, 0xffffff},
        {QPalette::ToolTipText, 0xd9dce2, 0x23262b}};
    QPalette palette;
    for (const Shade& shade : shades)
        palette.setColor(shade.role, isDark ? shade.dark : shade.light);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, isDark ? 0x666b76 : 0xa3a8b1);
    QApplication::setPalette(palette);
}

QColor plateColor(int alpha) {
    return {20, 22, 26, alpha};
}

QString axisLetter(int axis) {
    constexpr const char* letters[] = {"X", "Y", "Z"};
    return letters[axis];
}

QColor axisColor(int axis) {
    constexpr QRgb colors[] = {0xf0595d, 0x74c247, 0x4f93f7};
    return colors[axis];
}

} // namespace diorama
