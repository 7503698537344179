required = To pole jest wymagane.
required-similar = Przesłano klucz „{ $key }”, ale nazwy muszą się dokładnie zgadzać.
blank = Należy podać wartość albo pominąć to pole.
quoted = Przesłano ciąg znaków. Należy pominąć cudzysłów.
expected-text = Należy podać tekst.
expected-boolean = Należy podać true lub false.
expected-integer = Należy podać liczbę całkowitą.
expected-number = Należy podać liczbę.
expected-list = Należy podać listę.
expected-object = Należy podać obiekt.
expected-file = Należy przesłać plik.
expected-email = Należy podać adres e-mail, np. name@example.com.
expected-url = Należy podać pełny adres, np. https://example.com.
expected-uuid = Należy podać UUID zapisany cyframi szesnastkowymi w układzie 8-4-4-4-12.
expected-json = Należy podać poprawny JSON.
expected-null = Wymagana jest wartość null.
expected-character = Należy podać jeden znak.
expected-ip = Należy podać adres IP, np. 192.0.2.1.
expected-ipv4 = Należy podać adres IPv4, np. 192.0.2.1.
expected-ipv6 = Należy podać adres IPv6, np. 2001:db8::1.
expected-socket = Należy podać adres IP i port, np. 192.0.2.1:80.
expected-date = Należy podać istniejącą datę.
expected-time = Należy podać godzinę.
expected-datetime_local = Należy podać istniejącą datę i godzinę bez przesunięcia względem UTC.
expected-timestamp = Należy podać istniejącą datę i godzinę z przesunięciem względem UTC lub literą Z.
expected-other = Format jest inny niż oczekiwany.

advice-format = Należy użyć formatu { $format }.
advice-example = Przykład poprawnego zapisu: { $example }.
advice-comma = Przecinek jest niejednoznaczny: część dziesiętną należy oddzielić kropką i nie grupować tysięcy.
advice-point = Kropka jest niejednoznaczna: część dziesiętną należy oddzielić przecinkiem i nie grupować tysięcy.
advice-comma-grouped = Część dziesiętną należy oddzielić kropką.
advice-point-grouped = Część dziesiętną należy oddzielić przecinkiem.
advice-comma-integer = Należy wpisać jedną liczbę, bez przecinka.
advice-lossy = Część przesłanych danych zostałaby utracona.
advice-groups = Cyfry nie są pogrupowane po trzy.
advice-digits = Należy używać tylko cyfr od 0 do 9.
advice-order = W innych zapisach kolejność dnia i miesiąca jest niejednoznaczna.
advice-length = Wartość jest za długa.
advice-scheme = Dozwolone schematy: { $allowed }.
advice-place = Błąd występuje w wierszu { $line }, w kolumnie { $column }.

character-ascii = Dozwolone są tylko znaki ASCII.
character-alphanumeric = Dozwolone są tylko litery i cyfry.
character-other = Użyto niedozwolonego znaku.
missing_prefix = Wartość musi zaczynać się od „{ $text }”.
missing_suffix = Wartość musi kończyć się na „{ $text }”.
missing_text = Wartość musi zawierać „{ $text }”.
encoding-text = Tekst nie jest poprawnie zapisany w Unicode. Należy przesłać go w UTF-8, bez znaków uciętych w połowie.
encoding-file_name = Nazwa pliku nie jest poprawnie zapisana w Unicode. Należy ją zmienić.
encoding-path = Ścieżka nie jest poprawnie zapisana w UTF-8.
encoding-body = Dane nie są zgodne z kodowaniem { $encoding } w bajcie { $offset }. Należy zapisać lub przesłać je w UTF-8.

not-empty = To pole nie może być puste.
characters-least =
    { $count ->
        [one] Należy wpisać co najmniej { $count } znak.
        [few] Należy wpisać co najmniej { $count } znaki.
        [many] Należy wpisać co najmniej { $count } znaków.
       *[other] Należy wpisać co najmniej { $count } znaku.
    }
characters-most =
    { $count ->
        [one] Można wpisać najwyżej { $count } znak.
        [few] Można wpisać najwyżej { $count } znaki.
        [many] Można wpisać najwyżej { $count } znaków.
       *[other] Można wpisać najwyżej { $count } znaku.
    }
characters-exact =
    { $count ->
        [one] Należy wpisać dokładnie { $count } znak.
        [few] Należy wpisać dokładnie { $count } znaki.
        [many] Należy wpisać dokładnie { $count } znaków.
       *[other] Należy wpisać dokładnie { $count } znaku.
    }
bytes-least = Minimalna długość to { $size }.
bytes-most = Maksymalna długość to { $size }.
bytes-exact = Wymagana długość to dokładnie { $size }.
items-least =
    { $count ->
        [one] Należy podać co najmniej { $count } element.
        [few] Należy podać co najmniej { $count } elementy.
        [many] Należy podać co najmniej { $count } elementów.
       *[other] Należy podać co najmniej { $count } elementu.
    }
items-most =
    { $count ->
        [one] Można podać najwyżej { $count } element.
        [few] Można podać najwyżej { $count } elementy.
        [many] Można podać najwyżej { $count } elementów.
       *[other] Można podać najwyżej { $count } elementu.
    }
items-exact =
    { $count ->
        [one] Należy podać dokładnie { $count } element.
        [few] Należy podać dokładnie { $count } elementy.
        [many] Należy podać dokładnie { $count } elementów.
       *[other] Należy podać dokładnie { $count } elementu.
    }

number-least = Wartość nie może być mniejsza niż { $limit }.
number-above = Wartość musi być większa niż { $limit }.
number-most = Wartość nie może być większa niż { $limit }.
number-below = Wartość musi być mniejsza niż { $limit }.
time-least = Należy podać termin nie wcześniejszy niż { $limit }.
time-above = Należy podać termin późniejszy niż { $limit }.
time-most = Należy podać termin nie późniejszy niż { $limit }.
time-below = Należy podać termin wcześniejszy niż { $limit }.
not_multiple = Należy podać wielokrotność liczby { $limit }.
not-zero = Należy podać wartość różną od zera.
inexact-rounded = Ta liczba mogła utracić część cyfr. Należy przesłać ją jako same cyfry, bez części ułamkowej i wykładnika.
inexact-double = Ta liczba utraciłaby część cyfr. Należy przesłać ją jako ciąg znaków.
inexact-other = Podano więcej cyfr, niż można dokładnie zachować.

one-of = Należy podać jedną z wartości: { $allowed }.
one-key-of = Należy podać dokładnie jeden z tych kluczy: { $allowed }.
no-options = Brak opcji do wyboru.
not-patched = Tego pola nie można zmienić przez częściową aktualizację.
not-cleared = Tego pola nie można wyczyścić.
not_allowed = Ta wartość jest niedozwolona.
not_accepted = Wymagana jest akceptacja.
not_unique = Taki element już wcześniej podano.
mismatch = Wartość nie zgadza się z polem „{ $other }”.
duplicate = Przesłano więcej niż raz.
unknown_field = Nieznane pole.
suggestion = Czy chodziło o „{ $key }”?
invalid-key = Klucz jest nieprawidłowy.
invalid = Ta wartość jest nieprawidłowa.

file-most = Maksymalny rozmiar pliku to { $size }.
file-type = Plik musi być jednego z tych typów: { $types }.
choose_again = Należy ponownie wybrać plik. Strona wyświetlona na nowo nie może go zachować.
type-image = obraz
type-audio = dźwięk
type-video = wideo
type-text = tekst
size-bytes =
    { $count ->
        [one] { $count } bajt
        [few] { $count } bajty
        [many] { $count } bajtów
       *[other] { $count } bajta
    }
size-kb = { $number } kB
size-mb = { $number } MB
size-gb = { $number } GB
size-kib = { $number } KiB
size-mib = { $number } MiB
size-gib = { $number } GiB

body-most = Maksymalny rozmiar danych to { $size }.
body-too-large = Rozmiar danych jest za duży.
page-too-large = Przesłanych danych jest za dużo, aby wyświetlić je ponownie.
syntax = Dane nie są zgodne z formatem { $format }.
too-deep = Dane są zbyt głęboko zagnieżdżone. Największa dozwolona liczba poziomów to { $limit }.
too-many-ways = Dane mają więcej wariantów zagnieżdżenia, niż można sprawdzić.
too-many-values = Dane zawierają za dużo wartości. Największa dozwolona liczba to { $limit }.
too-many-files = Dane zawierają za dużo plików. Największa dozwolona liczba to { $limit }.
too-many-errors = Dane zawierają za dużo błędów, aby można było je sprawdzić.
compressed = Treść żądania nie może być skompresowana. Należy przesłać ją bez kodowania treści.
content-type = Należy użyć jednego z tych typów treści: { $allowed }.
not_submitted = Formularz nie został wysłany.
failed = Nie udało się sprawdzić żądania. Prosimy spróbować ponownie później.

row = { $label }, wiersz { $number }
yes = Tak
no = Nie
