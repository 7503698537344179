required = Dieses Feld ist erforderlich.
required-similar = Der Schlüssel „{ $key }“ wurde gesendet, aber Namen müssen genau übereinstimmen.
blank = Muss einen Wert haben oder weggelassen werden.
quoted = Es wurde eine Zeichenkette gesendet. Lassen Sie die Anführungszeichen weg.
expected-text = Muss Text sein.
expected-boolean = Muss true oder false sein.
expected-integer = Muss eine ganze Zahl sein.
expected-number = Muss eine Zahl sein.
expected-list = Muss eine Liste sein.
expected-object = Muss ein Objekt sein.
expected-file = Muss eine hochgeladene Datei sein.
expected-email = Muss eine E-Mail-Adresse sein, zum Beispiel name@example.com.
expected-url = Muss eine vollständige Adresse sein, zum Beispiel https://example.com.
expected-uuid = Muss eine UUID sein, geschrieben als 8-4-4-4-12 Hexadezimalziffern.
expected-json = Muss gültiges JSON sein.
expected-null = Muss der Wert null sein.
expected-character = Muss ein einzelnes Zeichen sein.
expected-ip = Muss eine IP-Adresse sein, zum Beispiel 192.0.2.1.
expected-ipv4 = Muss eine IPv4-Adresse sein, zum Beispiel 192.0.2.1.
expected-ipv6 = Muss eine IPv6-Adresse sein, zum Beispiel 2001:db8::1.
expected-socket = Muss eine IP-Adresse mit Port sein, zum Beispiel 192.0.2.1:80.
expected-date = Muss ein gültiges Datum sein.
expected-time = Muss eine Uhrzeit sein.
expected-datetime_local = Muss ein gültiges Datum mit Uhrzeit ohne UTC-Versatz sein.
expected-timestamp = Muss ein gültiges Datum mit Uhrzeit und UTC-Versatz oder Z sein.
expected-other = Hat nicht das erwartete Format.

advice-format = Verwenden Sie das Format { $format }.
advice-example = Verwenden Sie eine Schreibweise wie { $example }.
advice-comma = Ein Komma ist mehrdeutig: Verwenden Sie einen Punkt als Dezimalzeichen und keine Tausendertrennzeichen.
advice-point = Ein Punkt ist mehrdeutig: Verwenden Sie ein Komma als Dezimalzeichen und keine Tausendertrennzeichen.
advice-comma-grouped = Verwenden Sie einen Punkt als Dezimalzeichen.
advice-point-grouped = Verwenden Sie ein Komma als Dezimalzeichen.
advice-comma-integer = Geben Sie eine einzelne Zahl ohne Komma ein.
advice-lossy = Ein Teil der Eingabe würde verloren gehen.
advice-groups = Die Ziffern sind nicht in Dreiergruppen gegliedert.
advice-digits = Verwenden Sie nur die Ziffern 0 bis 9.
advice-order = Bei anderen Schreibweisen ist die Reihenfolge von Tag und Monat nicht eindeutig.
advice-length = Die Eingabe ist zu lang.
advice-scheme = Erlaubte Schemata: { $allowed }.
advice-place = Der Fehler liegt in Zeile { $line }, Spalte { $column }.

character-ascii = Darf nur ASCII-Zeichen enthalten.
character-alphanumeric = Darf nur Buchstaben und Ziffern enthalten.
character-other = Enthält ein Zeichen, das nicht erlaubt ist.
missing_prefix = Muss mit „{ $text }“ beginnen.
missing_suffix = Muss mit „{ $text }“ enden.
missing_text = Muss „{ $text }“ enthalten.
encoding-text = Der Text ist kein gültiges Unicode. Senden Sie ihn als UTF-8, ohne abgeschnittene Zeichen.
encoding-file_name = Der Dateiname ist kein gültiges Unicode. Benennen Sie die Datei um.
encoding-path = Der Pfad ist kein gültiges UTF-8.
encoding-body = Die Eingabe ist bei Byte { $offset } kein gültiges { $encoding }. Speichern oder senden Sie sie als UTF-8.

not-empty = Darf nicht leer sein.
characters-least =
    { $count ->
        [one] Muss mindestens { $count } Zeichen lang sein.
       *[other] Muss mindestens { $count } Zeichen lang sein.
    }
characters-most =
    { $count ->
        [one] Darf höchstens { $count } Zeichen lang sein.
       *[other] Darf höchstens { $count } Zeichen lang sein.
    }
characters-exact =
    { $count ->
        [one] Muss genau { $count } Zeichen lang sein.
       *[other] Muss genau { $count } Zeichen lang sein.
    }
bytes-least = Muss mindestens { $size } lang sein.
bytes-most = Darf höchstens { $size } lang sein.
bytes-exact = Muss genau { $size } lang sein.
items-least =
    { $count ->
        [one] Muss mindestens { $count } Eintrag enthalten.
       *[other] Muss mindestens { $count } Einträge enthalten.
    }
items-most =
    { $count ->
        [one] Darf höchstens { $count } Eintrag enthalten.
       *[other] Darf höchstens { $count } Einträge enthalten.
    }
items-exact =
    { $count ->
        [one] Muss genau { $count } Eintrag enthalten.
       *[other] Muss genau { $count } Einträge enthalten.
    }

number-least = Muss mindestens { $limit } sein.
number-above = Muss größer als { $limit } sein.
number-most = Darf höchstens { $limit } sein.
number-below = Muss kleiner als { $limit } sein.
time-least = Darf nicht früher als { $limit } sein.
time-above = Muss später als { $limit } sein.
time-most = Darf nicht später als { $limit } sein.
time-below = Muss früher als { $limit } sein.
not_multiple = Muss ein Vielfaches von { $limit } sein.
not-zero = Darf nicht 0 sein.
inexact-rounded = Bei dieser Zahl sind möglicherweise Stellen verloren gegangen. Senden Sie sie als reine Ziffernfolge, ohne Nachkommastellen oder Exponenten.
inexact-double = Bei dieser Zahl würden Stellen verloren gehen. Senden Sie sie als Zeichenkette.
inexact-other = Hat mehr Stellen, als sich exakt speichern lassen.

one-of = Muss einer dieser Werte sein: { $allowed }.
one-key-of = Muss genau einen dieser Schlüssel enthalten: { $allowed }.
no-options = Es steht nichts zur Auswahl.
not-patched = Kann nicht durch eine Teilaktualisierung geändert werden.
not-cleared = Kann nicht geleert werden.
not_allowed = Dieser Wert ist nicht erlaubt.
not_accepted = Muss akzeptiert werden.
not_unique = Wiederholt einen früheren Eintrag.
mismatch = Stimmt nicht mit „{ $other }“ überein.
duplicate = Wurde mehr als einmal gesendet.
unknown_field = Unbekanntes Feld.
suggestion = Meinten Sie „{ $key }“?
invalid-key = Der Schlüssel ist ungültig.
invalid = Dieser Wert ist ungültig.

file-most = Die Datei darf höchstens { $size } groß sein.
file-type = Die Datei muss einen dieser Typen haben: { $types }.
choose_again = Wählen Sie die Datei noch einmal aus. Sie bleibt nicht erhalten, wenn die Seite erneut angezeigt wird.
type-image = Bild
type-audio = Audio
type-video = Video
type-text = Text
size-bytes =
    { $count ->
        [one] { $count } Byte
       *[other] { $count } Byte
    }
size-kb = { $number } kB
size-mb = { $number } MB
size-gb = { $number } GB
size-kib = { $number } KiB
size-mib = { $number } MiB
size-gib = { $number } GiB

body-most = Die Eingabe darf höchstens { $size } groß sein.
body-too-large = Die Eingabe ist zu groß.
page-too-large = Die gesendeten Daten sind zu groß, um erneut angezeigt zu werden.
syntax = Die Eingabe ist kein gültiges { $format }.
too-deep = Die Eingabe ist zu tief verschachtelt. Die Höchstzahl an Ebenen ist { $limit }.
too-many-ways = Die Eingabe ist auf mehr Arten verschachtelt, als sich durchprobieren lassen.
too-many-values = Die Eingabe enthält zu viele Werte. Die Höchstzahl ist { $limit }.
too-many-files = Die Eingabe enthält zu viele Dateien. Die Höchstzahl ist { $limit }.
too-many-errors = Die Eingabe enthält zu viele Fehler, um geprüft zu werden.
compressed = Der Inhalt der Anfrage darf nicht komprimiert sein. Senden Sie ihn ohne Inhaltskodierung.
content-type = Der Inhaltstyp muss einer der folgenden sein: { $allowed }.
not_submitted = Das Formular wurde nicht abgeschickt.
failed = Die Anfrage konnte nicht geprüft werden. Versuchen Sie es später noch einmal.

row = { $label }, Zeile { $number }
yes = Ja
no = Nein
