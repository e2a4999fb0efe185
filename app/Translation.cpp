#include "app/Translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace diorama {
namespace {

/// Our catalogue has one context, so that a phrase is translated once wherever it is used.
class SharedTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* comment, int count) const override {
        // The contexts of Qt's own text are the names of its classes.
        const bool isQtText = context && context[0] == 'Q';
        return isQtText ? QString() : QTranslator::translate("Diorama", source, comment, count);
    }
};

/// The code of the first language that is asked for and that Diorama has.
QString chooseLanguage(const QString& preferred) {
    const QStringList asked =
        QStringList{qEnvironmentVariable("DIORAMA_LANGUAGE"), preferred} + QLocale::system().uiLanguages();
    for (const QString& wanted : asked) {
        QString code = wanted.section('-', 0, 0);
        if (code == "en" || code == "fr")
            return code;
    }
    return "en";
}

} // namespace

void installLanguage(const QString& preferred) {
    const QString language = chooseLanguage(preferred);
    // Numbers follow the system's region, unless that has another language.
    if (!QLocale::system().name().startsWith(language))
        QLocale::setDefault(QLocale(language));
    if (language == "en")
        return;
    auto* qtTranslator = new QTranslator(QCoreApplication::instance());
    auto* ours = new SharedTranslator(QCoreApplication::instance());
    if (qtTranslator->load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(qtTranslator);
    if (ours->load(":/translations/diorama_" + language + ".qm"))
        QCoreApplication::installTranslator(ours);
}

} // namespace diorama
