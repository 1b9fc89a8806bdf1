#pragma once

namespace hearthplan::ui {

class Document;
class PresentationView;

/// Gives the view a map to look at, with a slider where the map has years.
void addMapCard(PresentationView& view, Document& document);

} // namespace hearthplan::ui
