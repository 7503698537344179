## The page

title = Konto anlegen
    .rejected = Fehler:
    .invalid = Ihr Konto wurde nicht angelegt.
submit = Registrieren
welcome = Willkommen
    .detail = Ihr Konto ist eingerichtet.
orders = Bestellungen
    .none = Es gibt noch keine Bestellungen.
    .total = Summe
order = Bestellung
    .missing = Diese Bestellung gibt es nicht.
    .new = Neue Bestellung
    .save = Speichern
    .invalid = Die Bestellung wurde nicht gespeichert.
row = Position
    .add = Position hinzufügen
    .up = Nach oben
    .down = Nach unten
    .remove = Entfernen
choose = Bitte wählen …
option-standard = Standard
option-express = Express

## The fields, by wire name. An attribute named after a code replaces that code's message.

whole-form = Die Anfrage
field-username = Benutzername
    .hint = Buchstaben und Ziffern.
    .invalid_character = Verwenden Sie nur die Buchstaben A bis Z und Ziffern.
field-email = E-Mail
field-password = Passwort
field-password_confirm = Passwortbestätigung
field-display_name = Anzeigename
    .hint = Der Name, den andere sehen.
field-age = Alter
field-bio = Kurzprofil
    .hint = Freiwillig.
field-country = Land
    .invalid_character = Verwenden Sie zwei Buchstaben, etwa DE.
    .hint = Ein Kürzel aus zwei Buchstaben, etwa DE.
field-picture = Bild
    .not_allowed = { $label }: Erlaubt sind nur { $types }.
    .hint = Freiwillig. PNG oder JPEG.
field-newsletter = Newsletter abonnieren
field-accept_terms = Ich akzeptiere die Bedingungen
    .not_accepted = Bitte akzeptieren Sie die Bedingungen.
field-customer = Kunde
field-due = Liefertermin
    .too_small = Der Liefertermin darf nicht vor 2000 liegen.
field-delivery = Versand
field-is_gift = Als Geschenk verpacken
field-note = Notiz
field-attachment = Anhang
field-items = Positionen
    .row = Position { $number }
    .too_short = Fügen Sie mindestens eine Position hinzu.
    .too_long = Eine Bestellung darf höchstens { $max } Positionen haben.
field-product = Artikel
field-quantity = Menge
field-price = Preis
    .invalid_format = Schreiben Sie den Preis wie { $example }.
    .not_multiple = Der Preis muss in ganzen Cent angegeben sein.

## The issues, by code

taken = Dieser Name ist schon vergeben.
outdated = Jemand hat diese Bestellung inzwischen gespeichert. Öffnen Sie sie in einem neuen Tab und ändern Sie sie dort.
failed = Bei uns ist etwas schiefgegangen. Bitte versuchen Sie es später noch einmal.
required = { $label } fehlt.
wrong_type = { $label } muss { expected } sein.
invalid_format = { $label } muss { expected } sein.
expected =
    { $expected ->
        [text] ein Text
        [integer] eine ganze Zahl
        [number] eine Zahl
        [date] ein gültiges Datum
        [list] eine Liste
        [boolean] true oder false
        [email] eine Adresse wie name@example.com
        [file] eine hochgeladene Datei
        [object] ein Objekt
       *[other] anders geschrieben
    }
invalid_character = { $label } enthält ein unzulässiges Zeichen.
encoding = { $label } muss als UTF-8 gesendet werden.
not_integer = { $label } muss eine ganze Zahl sein.
inexact = { $label } hat zu viele Stellen.
too_small = { $label } muss mindestens { $min } sein.
too_large =
    { $unit ->
        [bytes] { $label } darf höchstens { $size } groß sein.
       *[other] { $label } darf höchstens { $max } sein.
    }
too_short =
    { $label } muss { $bound ->
        [exact] genau
       *[open] mindestens
    } { $min ->
        [one] ein Zeichen
       *[other] { $min } Zeichen
    } lang sein.
too_long =
    { $label } { $bound ->
        [exact] muss genau
       *[open] darf höchstens
    } { $max ->
        [one] ein Zeichen
       *[other] { $max } Zeichen
    } lang sein.
not_allowed = { $label }: Erlaubt sind nur { $allowed }.
not_accepted = { $label } muss angekreuzt sein.
mismatch = Stimmt nicht mit „{ $other }“ überein.
duplicate = { $label } wurde mehrfach gesendet.
syntax =
    { $line ->
        [none] Die Anfrage ist kein gültiges { $format }.
       *[other] Die Anfrage ist kein gültiges { $format } (Zeile { $line }, Spalte { $column }).
    }
too_deep = Die Anfrage ist zu tief verschachtelt.
too_many_values =
    { $unit ->
        [files] Die Anfrage enthält mehr als { $max } Dateien.
       *[other] Die Anfrage enthält mehr als { $max } Werte.
    }
unsupported_media_type = Der Inhaltstyp muss einer von diesen sein: { $allowed }.
