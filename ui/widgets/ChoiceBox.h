#pragma once

#include <QComboBox>
#include <QWheelEvent>

#include <functional>

namespace diorama {

/// A combo box that shrinks to fit its column. It ignores the wheel, so that scrolling a panel never changes a choice
/// by accident.
class ChoiceBox : public QComboBox {
public:
    explicit ChoiceBox(QWidget* parent = nullptr) : QComboBox(parent) {
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        setMinimumContentsLength(4);
        setFocusPolicy(Qt::TabFocus);
        setMaxVisibleItems(16);
        setPlaceholderText("—");
    }

    /// If set, it is called just before the list opens, so that a long list can be filled in only then.
    std::function<void()> aboutToOpen;

    void showPopup() override {
        if (aboutToOpen)
            aboutToOpen();
        QComboBox::showPopup();
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace diorama
