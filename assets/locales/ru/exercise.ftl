## The generator

exercise-title = Вариант { $number }
exercise-cities = В задании может быть от { $fewest } до { $most } городов: измените --cities.
exercise-foreign-flag = К методу { $method } параметр { $flag } не относится.
exercise-empty-range = Диапазон { $flag } пуст: сначала укажите меньшее число, например 7..15.
exercise-relax-count = При стоимостях { $costs } удалось составить лишь { $made } { $made ->
        [one] вариант
        [few] разных варианта
       *[many] разных вариантов
    }. Уменьшите --count или расширьте --costs.
exercise-relax-nodes = Для { $cities } городов не нашлось подходящего варианта с деревом такого размера. Измените --nodes: подойдёт { $usual }.
exercise-relax-costs = Диапазон стоимостей { $costs } слишком узок для задания на { $cities } { $cities ->
        [few] города
       *[many] городов
    }. Расширьте --costs.
exercise-relax-both = Не нашлось подходящего варианта со стоимостями { $costs } и деревом такого размера. Расширьте --costs и приблизьте --nodes к { $usual }.
exercise-relax-symmetric = Для этого метода и { $cities } городов не нашлось подходящего симметричного варианта. Уберите --symmetric или измените --cities.
exercise-relax-cities = Для этого метода и { $cities } городов не нашлось подходящего варианта. { $few ->
        [true] Увеличьте
       *[false] Уменьшите
    } --cities.

## Slips

slip-cause = Вероятная причина: { $slip }.
slip-either = { $one }; или { $other }
slip-transposed = взято s(j,i) вместо s(i,j)
slip-no-way-home = забыт возврат в начальный город
slip-nearest = взят ближайший город вместо лучшего
slip-maximum = взят максимум вместо минимума
slip-wrong-subset = взята ячейка другого подмножества
slip-backwards = маршрут прочитан с конца
slip-no-path-cost = забыта стоимость пути
slip-no-conflict = забыт конфликт
slip-all-regrets = прибавлен и наибольший штраф
slip-smaller-sum = взята меньшая из двух сумм
slip-below-parent = не учтено, что оценка не бывает ниже родительской
slip-not-halved = сумма не поделена пополам
slip-swapped = перепутаны верхняя и нижняя оценки или сравнена не та
slip-record-ignored = не учтён рекорд
slip-terminal-missed = пропущена проверка на терминальность, а она идёт раньше сравнения с рекордом
slip-dead-branched = ветвление мёртвой вершины
slip-columns-not-reduced = не приведены столбцы
slip-columns-first = столбцы приведены раньше строк
slip-no-parent-bound = забыта оценка родителя
slip-no-arc-cost = забыт элемент самой дуги
slip-half-penalty = учтено только одно из двух слагаемых степени
slip-smallest-penalty = взят нуль наименьшей степени
slip-only-reverse = запрещена обратная дуга вместо замыкающей всю цепочку
slip-nothing-forbidden = не запрещена замыкающая дуга
slip-short-cycle = не замечен подцикл

## What a student works out. A look says where to look, a formula how, the numbers with what.

quantity-verbatim = { $text }
quantity-working = { $numbers } = { $value }
quantity-short-cell-look = { $forward ->
        [true] Путь здесь один: { $start } → { $cities } → { $city }.
       *[false] Путь здесь один: { $city } → { $cities } → { $start }.
    } В матрице строка — «откуда», столбец — «куда».
quantity-cell-look = Попробуйте каждый из городов { $cities } { $forward ->
        [true] перед городом { $city }: дуга — в столбце { $city }
       *[false] после города { $city }: дуга — в строке { $city }
    } матрицы, остальной путь — в таблице.
quantity-upper = верхняя оценка
quantity-lower = нижняя оценка
quantity-tour = стоимость маршрута
quantity-tour-look = Пройдите маршрут по матрице: строка — «откуда», столбец — «куда».
quantity-tour-formula = Сложите все дуги маршрута { $tour }, включая последнюю.
quantity-stuck = путь { $path } зашёл в тупик, поэтому стоимость
quantity-no-tour-known = в этой вершине маршрут не найден, поэтому оценка
quantity-minima = сумма минимумов { $rows ->
        [true] строк
       *[false] столбцов
    }
quantity-minima-look = { $rows ->
        [true] Смотрите строки { $lines }, и только в столбцах { $across }.
       *[false] Смотрите столбцы { $lines }, и только в строках { $across }.
    }
quantity-minima-formula = Сложите наименьшие элементы всех { $rows ->
        [true] строк
       *[false] столбцов
    }.
quantity-minima-formula-below = Сложите наименьшие элементы этих { $rows ->
        [true] строк
       *[false] столбцов
    }. Клетка ({ $last },{ $start }) не в счёт: домой ещё рано.
quantity-conflict = конфликт
quantity-conflict-look = { $rows ->
        [true] Работаем со строками. У каких минимумы лежат в одном столбце?
       *[false] Работаем со столбцами. У каких минимумы лежат в одной строке?
    }
quantity-conflict-look-both = Найдите конфликт строк, затем конфликт столбцов и возьмите больший.
quantity-conflict-formula = Штраф = второй минимум − минимум. У спорящих минимумов сложите все штрафы, кроме наибольшего.
quantity-no-conflict = все минимумы лежат в разных { $rows ->
        [true] столбцах
       *[false] строках
    }, поэтому конфликт
quantity-by-conflict-look = Три слагаемых: что уже пройдено, что осталось в лучшем случае и что добавляет конфликт.
quantity-by-conflict-formula = стоимость пути + большая из двух сумм минимумов + конфликт
quantity-by-conflict-numbers = путь { $path } + минимумы { $rows ->
        [true] строк
       *[false] столбцов
    } { $minima } + конфликт { $conflict }
quantity-by-exits-look = Смотрите каждую оставшуюся строку, и только в оставшихся столбцах.
quantity-by-exits-formula = стоимость пути + минимумы всех оставшихся строк
quantity-by-exits-numbers = путь { $path } + минимумы { $minima }
quantity-by-edges-look = У каждого города в маршруте два ребра: сначала заданные путём, затем самые дешёвые.
quantity-by-edges-formula = Сложите по два ребра всех городов, поделите пополам и округлите вверх.
quantity-by-edges-numbers = половина от ({ $edges }) с округлением вверх
quantity-raised-formula = { $own }; но не ниже оценки родителя
quantity-raised-numbers = max({ $own }; родитель { $parent })
quantity-penalty = степень нуля ({ $row },{ $column })
quantity-penalty-look = Смотрите строку { $row } и столбец { $column }, не считая самого этого нуля.
quantity-penalty-formula = наименьший из остальных элементов строки + такой же в столбце
quantity-taken = строки { $rows } + столбцы { $columns }
quantity-by-reduction-look = Всё, что вычтено из строк и столбцов, заплатит любой маршрут этой вершины.
quantity-root-formula = константы строк + константы столбцов
quantity-with-formula = оценка родителя + константы строк + константы столбцов
quantity-with-numbers = родитель { $parent } + { $taken }
quantity-visit-formula = оценка родителя + элемент дуги в его матрице + константы строк и столбцов
quantity-visit-numbers = родитель { $parent } + элемент { $entry } + { $taken }
quantity-without-look = Замените ({ $row },{ $column }) на ∞ и посмотрите на строку { $row } и столбец { $column }.
quantity-without-formula = оценка родителя + степень нуля
quantity-without-numbers = родитель { $parent } + степень нуля ({ $penalty })
quantity-by-assignment-look = Выберите по одному элементу в каждой строке и каждом столбце с наименьшей суммой. Подциклы допустимы.
quantity-no-assignment = допустимых назначений нет, поэтому оценка
quantity-standing = нижняя оценка { $lower }, верхняя { $upper }, рекорд { $record }
quantity-standing-tour = нижняя оценка { $lower }, рекорд { $record }; вершина даёт маршрут стоимостью { $tour }
quantity-standing-no-tour = нижняя оценка { $lower }, рекорд { $record }; полного маршрута вершина не даёт

## Marking

marking-correct = верно
marking-wrong = ошибка
marking-carried = следствие ошибки
marking-unreadable = не разобрано
marking-first-mistake = Первая ошибка, строка { $line }: { $text }
marking-no-mistake = { $whole ->
        [true] Все выписанные результаты верны.
       *[false] Ошибок не найдено, но не все строки засчитаны: см. ниже.
    }
marking-empty = В этом файле нечего проверять.
marking-working = Расчёт: { $working }
marking-unanswered = Нет итогового ответа, например маршрута с его стоимостью.
marking-shortfall = { $cells ->
        [true] Выписано ячеек: { $written }. Во всей таблице их { $whole }.
       *[false] Выписано вершин: { $written }. В дереве метода их { $whole }.
    }
marking-extent = { $written } из { $whole }
marking-exercise-column = вариант
marking-extent-column = выписано
marking-name-column = студент
marking-file-column = файл
marking-answer-column = ответ
marking-answer-elsewhere = другой вариант
marking-answer-carried = ошибка (следствие)
marking-no-answer = ответа нет
marking-at-line = строка { $line }: { $cause }
marking-bare-answer = Ход решения не выписан: нет ни одной ячейки или вершины.
marking-legend = Число строк: { $signs }
marking-should-be = Здесь { $name } = { $value }, а не { $stated }.
marking-weaker = Оценка занижена: должно быть { $value }. Число { $stated } тоже ограничивает стоимость снизу, но слабее.
marking-both-bounds = Здесь обе оценки равны { $value }, а не { $stated }.
marking-fits-another = В работе указан вариант { $named }, но решён, судя по числам, вариант { $fits }.
marking-via = Минимум даёт город { $city }, а не { $stated }.
marking-state = Эта вершина { $state }, а не { $stated }.
marking-dead-branched = Вершину { $node } ветвить не нужно: её нижняя оценка { $lower }, а рекорд { $record }.
marking-wrong-arc = Наибольшая степень у нуля ({ $from },{ $to }): ветвить нужно по нему.
marking-no-zero = В клетке ({ $from },{ $to }) нет нуля ни у одной из выписанных вершин.
marking-no-zero-there = В матрице { $root ->
        [true] корня
       *[false] вершины { $node }
    } нет нуля в клетке ({ $from },{ $to }).
marking-no-node = Вершина { $node } не выписана выше.
marking-constants = Константы приведения не проверяются — только оценка, которую они дают, например корень: 48. Поставьте # перед этой строкой.
marking-in-node = в вершине { $node } { $name }
marking-no-tour = Это не маршрут: { $cause }.
marking-not-optimal = Этот маршрут не оптимален: { $tour } стоит { $cost }.
marking-lost-at = { $fault } Он потерян из-за ошибки в вершине { $node }.
marking-not-the-greedy-tour = Жадный алгоритм даёт другой маршрут: { $tour } стоимостью { $cost }.
marking-there-is-no-tour = В этой задаче маршрута нет.
marking-optimum = оптимум
marking-no-claim = Результат не распознан. Фамилию и пояснения начинайте с #.
marking-samples = Пишите по одному результату в строке, как в образце:
marking-sample-cell = { $forward ->
        [true] B*({"{"}3{"}"},2)
       *[false] B(2,{"{"}3{"}"})
    } = 11
marking-sample-start = 1: 15/10 # верхняя/нижняя оценки корня
marking-sample-path = 1-2: 13/12 открытая # оценки и состояние вершины
marking-sample-root = корень: 10
marking-sample-penalty = степень (1,2) = 3
marking-sample-arcs = (1,2) !(2,3): 12 # оценка с дугой (1,2) и без дуги (2,3)
marking-sample-tour = маршрут { $tour } = 13
marking-no-value = Не указано значение.
marking-not-a-number = «{ $text }» — не число: пишите по одному результату в строке, значение — в конце.
marking-words-after-value = После значения читается только состояние вершины или город ячейки. Перед другими словами поставьте #.
marking-too-long = Строка слишком длинная.
marking-too-deep = Вершины глубже { $limit }-го уровня не проверяются.
marking-not-text = { $file }: это не текстовый файл. Сохраните работу как обычный текст.
marking-which-exercise = { $file }: непонятно, какой это вариант. Начните работу со строки вида «вариант 7».
marking-no-such-exercise = { $file }: в папке { $folder } нет варианта { $number }.
marking-unread-files = { $causes }
marking-unmarked = не проверены (причина — в таблице): { $files }

## Saved progress

progress-not-saved = Прогресс не сохраняется: { $cause }.
progress-set-aside = { $newer ->
        [true] Файл прогресса записан более новой версией tsp-tutor.
       *[false] Файл прогресса повреждён.
    } Он сохранён как { $file }

## Questions. Each has three hints: where to look, the formula, the numbers.

ask-value = Чему равна { $name }?
ask-numbers = { $numbers } = ?
ask-winner = Какой город даёт этот минимум, то есть идёт { $forward ->
        [true] прямо перед городом
       *[false] сразу после города
    } { $city }?
ask-winner-look = Это город наименьшей суммы, и он не обязательно ближайший.
ask-tour = Каков оптимальный маршрут?
ask-tour-known = { $cell } = { $value }, минимум даёт город { $city }.
ask-tour-look = Каждая ячейка помнит город, давший минимум. { $forward ->
        [true] По ним маршрут читается с конца.
       *[false] Идите по ним от последней ячейки.
    }
ask-tour-formula = Город j ведёт в ячейку города j, где из множества убран j. И так до пустого множества.
ask-tour-numbers = Прочтите города в ячейках { $cells }.
ask-tour-cost = Сколько стоит маршрут { $tour }?
ask-leg = Куда идём из города { $city }?
ask-leg-look = Смотрите строку { $city }, и только непосещённые города.
ask-leg-formula = Возьмите среди них наименьший элемент.
ask-offer = { $edges ->
        [true] Какое ребро
       *[false] Какую дугу
    } пробуем теперь?
ask-offer-known = Только что рассмотрено при стоимости { $cost }: { $arcs }
ask-offer-look = Просмотрите во всей матрице то, что ещё не пробовали.
ask-offer-formula = Следующим идёт самый дешёвый элемент, подходит он или нет.
ask-offer-numbers = Его стоимость { $cost }.
ask-fits = Берём ли { $arc }?
ask-fits-look = Посмотрите, что уже взято у городов { $from } и { $to }.
ask-fits-formula = Отказываем, если у города появится { $edges ->
        [true] третье ребро
       *[false] второй выход или вход
    } или замкнётся подцикл.
ask-fits-numbers = { $count ->
        [0] Пока ничего не взято.
       *[other] Уже взято: { $arcs }
    }
ask-take = Какую вершину ветвим теперь?
ask-take-look = Смотрите только открытые вершины: с мёртвыми, терминальными и закрытыми покончено.
ask-take-best-first = Берём открытую вершину с наименьшей нижней оценкой.
ask-take-depth-first = Берём самую глубокую открытую вершину, а из них — с наименьшей нижней оценкой.
ask-take-depth-first-little = Берём самую глубокую открытую вершину, а из двух — ту, что с дугой.
ask-take-numbers = Нижние оценки:  { $nodes }
ask-zero = По какой дуге ветвим вершину?
ask-zero-look = Сравните степени нулей.
ask-zero-formula = Берём нуль наибольшей степени: отказ от него обходится дороже всего.
ask-subtour = Какой подцикл разрываем?
ask-subtour-known = Подциклы: { $cycles }
ask-subtour-look = Каждая ещё не включённая дуга подцикла даёт одного потомка.
ask-subtour-formula = Берём подцикл, где таких дуг меньше всего.
ask-subtour-numbers = Невключённых дуг:  { $counts }
ask-greedy = Достройте путь жадно. Какой выйдет маршрут?
ask-greedy-formula = Каждый раз идём в ближайший непосещённый город, а в конце возвращаемся в { $start }.
ask-greedy-numbers = Начните с наименьшего из { $entries }.
ask-greedy-known = Жадный маршрут: { $tour }
ask-sums-known = Минимумы строк { $rows }, минимумы столбцов { $columns }
ask-parent-known = Оценка не бывает ниже родительской ({ $parent }).
ask-both-known = { $one }. { $other }
ask-conflict-known = { $sums }, конфликт { $conflict }
ask-conflict = { $equal ->
        [true] Суммы равны. Чему равен больший из двух конфликтов?
       *[false] Чему равен конфликт там, где сумма минимумов больше?
    }
ask-single = Этот путь достраивается однозначно. Сколько стоит маршрут?
ask-assignment = Сколько стоит самое дешёвое назначение?
ask-state = Каково состояние вершины?
ask-state-known = Здесь { $numbers }
ask-state-look = Сравните нижнюю оценку сначала с верхней оценкой этой вершины, затем с рекордом.
ask-state-formula = { $ties ->
        [true] Терминальная, если в ней один маршрут; иначе мёртвая, если нижняя оценка больше рекорда или равна ∞; иначе открытая.
       *[false] Терминальная, если оценки равны и конечны; иначе мёртвая, если нижняя не меньше рекорда; иначе открытая.
    }
ask-state-numbers = С верхней оценкой: { $upper }. С рекордом: { $record }.
ask-bare-state-look = Проверьте, даёт ли вершина целый маршрут, затем сравните оценку с рекордом.
ask-bare-state-formula = Терминальная, если даёт маршрут; иначе мёртвая, если оценка { $ties ->
        [true] больше рекорда или равна ∞
       *[false] не меньше рекорда
    }; иначе открытая.
ask-bare-state-numbers = { $tour ->
        [true] Вершина даёт маршрут.
       *[false] Маршрута нет. Сравнение с рекордом: { $record }.
    }
ask-sweep = Теперь рекорд равен { $record }. Сколько открытых вершин отсеивается?
ask-sweep-look = Посмотрите на нижние оценки всех вершин, которые ещё открыты.
ask-sweep-formula = Вершина отсеивается, если её нижняя оценка { $ties ->
        [true] больше
       *[false] не меньше
    } рекорда.
ask-sweep-numbers = Их нижние оценки: { $bounds }
ask-included = Включены дуги: { $arcs }
ask-cut = В маршрут вошла дуга { $arc }. Какую дугу нужно запретить?
ask-cut-look = Взятые раньше дуги могут примыкать к { $arc } с обоих концов: соберите цепочку.
ask-cut-formula = Если цепочка идёт из a в b, запрещаем (b,a): эта дуга замкнула бы подцикл.
ask-cut-numbers = Цепочка: { $chain }.
ask-constants = Каковы константы приведения { $rows ->
        [true] строк
       *[false] столбцов
    } { $lines }?
ask-constants-look = { $rows ->
        [true] Просмотрите каждую строку показанной матрицы.
       *[false] Просмотрите каждый столбец показанной матрицы: её строки уже приведены.
    }
ask-constants-formula = Константа { $rows ->
        [true] строки — её
       *[false] столбца — его
    } наименьший элемент; если нуль уже есть, она равна 0.
ask-constants-start = Нулей пока нет. { $rows ->
        [true] Строка
       *[false] Столбец
    } { $line } даёт { $constant }; дальше так же.
ask-constants-zeros = { $rows ->
        [true] Строки
       *[false] Столбцы
    }, где нуль уже есть: { $lines }.
ask-constants-known = Константы строк { $rows }, столбцов { $columns }
ask-entry-known = { $constants }; элемент дуги был { $entry }
ask-last-arcs = Осталось взять две дуги. Какой выйдет маршрут?
ask-last-arcs-look = Соберите включённые дуги в цепочки.
ask-last-arcs-formula = Цепочек две, и конец каждой должен вести в начало другой.
ask-last-arcs-numbers = Цепочки:  { $chains }
ask-both-bounds = Какова нижняя оценка, то есть стоимость этого маршрута?

## How to answer, and what the tutor says back

form-cost = число или сумма (∞ вводится как «-» или inf)
form-costs = { $count } { $count ->
        [one] число
        [few] числа
       *[many] чисел
    } через пробел
form-count = целое число
form-city = один город
form-arc = два города через пробел: откуда и куда
form-tour = все города по порядку от { $start }, через пробел{ $gaps ->
        [true] ; если тупик — прочерк
       *[false] {""}
    }
form-no-tour = весь маршрут ({ $cause }){ $gaps ->
        [true] {" "}или прочерк, если путь зашёл в тупик
       *[false] {""}
    }
form-cycle = города одного подцикла
form-node = имя вершины, как в дереве
form-state = открытая, мёртвая или терминальная (о, м, т)
form-yes = да или нет (д, н)
answer-yes = { $yes ->
        [true] да
       *[false] нет
    }
practice-typo = Не удалось разобрать «{ $text }», попытка не в счёт. Вид ответа: { $form }.
practice-right = Верно: { $answer }.
practice-tie = Тоже верно, при другом выборе из равных. Дальше считайте, как в уроке: { $answer }.
practice-wrong = Нет, не { $answer }. { $cause }
practice-try-again = Попробуйте ещё раз или возьмите подсказку.
practice-check-number = Проверьте { $place }-е число.
practice-shown = Ответ: { $answer }.
practice-resumed = Продолжаем с места остановки. Начать заново: Esc, затем r.
practice-waiting = Здесь не закончена практика. Продолжить: p.
practice-waiting-elsewhere = Не закончена практика: { $method }. Выберите метод (m) и нажмите p.

## The practice screen

practice-fresh-title = Новая задача
practice-question = Вопрос { $number }
practice-no-question = здесь вопроса нет: дальше — Enter
practice-count = { $asked ->
        [0] практика
       *[other] с первого раза: { $right } из { $asked }
    }
practice-hint = { $stage ->
        [1] Где искать.
        [2] Правило.
       *[3] В числах.
    }
practice-summary = { $whole ->
        [true] Практика окончена
       *[false] Ваш счёт
    }
practice-score = Верно с первого раза: { $right } из { $asked } ({ $percent }%)
practice-no-score = Ответов пока нет.
practice-helped = Верно после подсказки или ошибки: { $count }
practice-given-up = Показано ответов: { $count }
practice-place-kept = { $pasted ->
        [true] Если снова вставить эту задачу, можно продолжить.
       *[false] Если снова открыть эту задачу, можно продолжить.
    }
practice-unsaved = В списке уроков виден только счёт за весь урок.
practice-slips = Вероятные причины ошибок
practice-help-open = Практика: сначала ваш ответ, потом шаг
practice-word-open = практика
practice-help-answer = Проверить ответ
practice-word-answer = проверить
practice-help-hint = Подсказка: где искать, правило, числа, ответ
practice-word-hint = { $last ->
        [true] показать ответ
       *[false] подсказка
    }
practice-help-go-on = Следующий шаг
practice-word-go-on = дальше
practice-help-stop = Остановиться и узнать счёт
practice-word-stop = стоп
practice-help-fresh = Новая случайная задача того же вида
practice-word-fresh = новая задача
practice-help-start-over = Начать заново с первого вопроса, с новым счётом
practice-word-start-over = заново
practice-help-start-there = Начать с шага { $step }, на котором открыт урок, с новым счётом
practice-word-start-there = с шага { $step }
practice-help-resume = Продолжить эту задачу
practice-word-resume = продолжить
practice-help-leave = Вернуться к уроку
practice-word-leave = { $fresh ->
        [true] бросить
       *[false] к уроку
    }
practice-fresh-not-kept = После выхода случайная задача не сохраняется.
