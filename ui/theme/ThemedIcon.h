#pragma once

#include <QColor>
#include <QIcon>

namespace diorama {

/// The icon resources/icons/`name`.svg, sharp at any scale. With no colour, it has that of the palette's text and
/// follows changes of theme. An empty name gives a null icon.
QIcon themedIcon(const QString& name, const QColor& color = {});

} // namespace diorama
