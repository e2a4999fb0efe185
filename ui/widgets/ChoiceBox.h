#pragma once

#include <QComboBox>
#include <QWheelEvent>

#include <functional>

namespace diorama {

/// A combo box that fits its column, and lets a passing wheel scroll the panel instead of changing it.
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

    /// Lets a long list be filled in only when it is opened.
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
