#include "model/countries.h"

namespace hearthplan {

std::span<const Country> countries() {
    static const std::vector<Country> all{
        {"AL", Text::tr("Albania"), "GR"},         {"AD", Text::tr("Andorra"), "ES"},
        {"AT", Text::tr("Austria"), "AT"},         {"BY", Text::tr("Belarus"), "PL"},
        {"BE", Text::tr("Belgium"), "BE"},         {"BA", Text::tr("Bosnia and Herzegovina"), "RS"},
        {"BG", Text::tr("Bulgaria"), "BG"},        {"HR", Text::tr("Croatia"), "SI"},
        {"CY", Text::tr("Cyprus"), "CY"},          {"CZ", Text::tr("Czechia"), "CZ"},
        {"DK", Text::tr("Denmark"), "DK"},         {"EE", Text::tr("Estonia"), "PL"},
        {"FI", Text::tr("Finland"), "SE"},         {"FR", Text::tr("France"), "FR"},
        {"DE", Text::tr("Germany"), "DE"},         {"GR", Text::tr("Greece"), "GR"},
        {"HU", Text::tr("Hungary"), "HU"},         {"IS", Text::tr("Iceland"), "NO"},
        {"IE", Text::tr("Ireland"), "IE"},         {"IT", Text::tr("Italy"), "IT"},
        {"XK", Text::tr("Kosovo"), "RS"},          {"LV", Text::tr("Latvia"), "PL"},
        {"LI", Text::tr("Liechtenstein"), "AT"},   {"LT", Text::tr("Lithuania"), "PL"},
        {"LU", Text::tr("Luxembourg"), "BE"},      {"MT", Text::tr("Malta"), "CY"},
        {"MD", Text::tr("Moldova"), "BG"},         {"MC", Text::tr("Monaco"), "FR"},
        {"ME", Text::tr("Montenegro"), "RS"},      {"NL", Text::tr("Netherlands"), "NL"},
        {"MK", Text::tr("North Macedonia"), "RS"}, {"NO", Text::tr("Norway"), "NO"},
        {"PL", Text::tr("Poland"), "PL"},          {"PT", Text::tr("Portugal"), "ES"},
        {"RO", Text::tr("Romania"), "BG"},         {"RU", Text::tr("Russia"), "PL"},
        {"SM", Text::tr("San Marino"), "IT"},      {"RS", Text::tr("Serbia"), "RS"},
        {"SK", Text::tr("Slovakia"), "CZ"},        {"SI", Text::tr("Slovenia"), "SI"},
        {"ES", Text::tr("Spain"), "ES"},           {"SE", Text::tr("Sweden"), "SE"},
        {"CH", Text::tr("Switzerland"), "AT"},     {"TR", Text::tr("Türkiye"), "GR"},
        {"UA", Text::tr("Ukraine"), "PL"},         {"GB", Text::tr("United Kingdom"), "GB"},
        {"VA", Text::tr("Vatican City"), "IT"},
    };
    return all;
}

const Country* findCountry(std::string_view code) {
    for (const Country& country : countries()) {
        if (country.code == code)
            return &country;
    }
    return nullptr;
}

} // namespace hearthplan
