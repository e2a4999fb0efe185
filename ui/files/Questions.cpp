#include "ui/files/Questions.h"

#include <QMessageBox>
#include <QPushButton>

namespace diorama {

int ask(QWidget& window, const QString& title, const QString& question, const QString& detail,
        const QStringList& answers) {
    QMessageBox box(QMessageBox::Warning, title, question + "\n\n" + detail, QMessageBox::NoButton, &window);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons.append(box.addButton(answer, QMessageBox::ActionRole));
    box.setDefaultButton(static_cast<QPushButton*>(buttons.front()));
    box.setEscapeButton(buttons.back());
    box.exec();
    return int(buttons.contains(box.clickedButton()) ? buttons.indexOf(box.clickedButton()) : answers.size() - 1);
}

} // namespace diorama
