#pragma once

#include "ui/library/TileUses.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace diorama {

/// Shows while a model is being placed. It tells the model's size, and lets the user choose the unit of its file.
class UnitBar : public QWidget {
    Q_OBJECT

public:
    explicit UnitBar(TileUses& uses);

private:
    void refresh();

    TileUses& m_uses;
    QLabel* m_size;
    QComboBox* m_unit;
};

} // namespace diorama
