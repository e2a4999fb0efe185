#include "ui/theme/ThemedIcon.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace diorama {
namespace {

/// Draws an SVG file at whatever size is asked for, with its "currentColor" replaced.
class TintedSvgEngine final : public QIconEngine {
public:
    TintedSvgEngine(QString name, const QColor& color) : m_name(std::move(name)), m_color(color) {}

    QIconEngine* clone() const override { return new TintedSvgEngine(m_name, m_color); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const bool isDisabled = mode == QIcon::Disabled;
        const QColor text =
            QApplication::palette().color(isDisabled ? QPalette::Disabled : QPalette::Active, QPalette::Text);
        const QString color = (m_color.isValid() && !isDisabled ? m_color : text).name();
        const QString cacheKey = QString("diorama:%1%2:%3x%4").arg(m_name, color).arg(size.width()).arg(size.height());
        QPixmap result;
        QFile file(":/icons/" + m_name + ".svg");
        if (size.isEmpty() || QPixmapCache::find(cacheKey, &result) || !file.open(QIODevice::ReadOnly))
            return result;
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        QSvgRenderer(file.readAll().replace("currentColor", color.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(cacheKey, result);
        return result;
    }

private:
    QString m_name;
    QColor m_color;
};

} // namespace

QIcon themedIcon(const QString& name, const QColor& color) {
    return name.isEmpty() ? QIcon() : QIcon(new TintedSvgEngine(name, color));
}

} // namespace diorama
