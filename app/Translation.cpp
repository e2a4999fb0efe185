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
        const bool isQts = context && context[0] == 'Q';
        return isQts ? QString() : QTranslator::translate("Diorama", source, comment, count);
    }
};

} // namespace

void installLanguage(const QString& preferred) {
    QString language = "en";
    for (const QString& wanted :
         QStringList{qEnvironmentVariable("DIORAMA_LANGUAGE"), preferred} + QLocale::system().uiLanguages()) {
        if (const QString code = wanted.section('-', 0, 0); code == "en" || code == "fr") {
            language = code;
            break;
        }
    }

    if (!QLocale::system().name().startsWith(language))
        QLocale::setDefault(QLocale(language));
    if (language == "en")
        return;
    auto* qts = new QTranslator(QCoreApplication::instance());
    auto* ours = new SharedTranslator(QCoreApplication::instance());
    if (qts->load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(qts);
    if (ours->load(":/translations/diorama_" + language + ".qm"))
        QCoreApplication::installTranslator(ours);
}

} // namespace diorama
