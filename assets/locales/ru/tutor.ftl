# The tutor's screens.

## Everywhere

tui-too-small = Увеличьте окно хотя бы до { $width }×{ $height }.
tui-warning = Внимание! { $warning }
tui-error = Не получилось
tui-mouse = { $on ->
    [true] Мышь работает в программе.
   *[false] Мышь отдана терминалу: можно выделять текст.
}
tui-speed = Шаг раз в { $seconds } с
tui-hold-back = { $on ->
    [true] Теперь каждый ответ скрыт до следующей клавиши.
   *[false] Ответы больше не скрываются.
}
tui-last-step = Это последний шаг.{ $presenting ->
    [true] {""}
   *[false] {" "}Клавиша p — практика, Esc — к списку уроков.
}
tui-too-narrow = Для этого нужно окно шириной от { $width } знаков.
tui-reloaded = Файл изменился и прочитан заново.
tui-reloaded-but = Файл прочитан заново. { $warning }
tui-nothing-to-inspect = Вершин пока нет. Сделайте шаг вперёд.
steer-how = Выберите открытую вершину ○ и нажмите Enter, чтобы ветвить её.
steer-none-open = Здесь выбирать не из чего: вершин в очереди нет.
steer-not-open = Ветвить можно только открытую вершину ○.
steer-later = Выбранная вершина будет ветвиться на шаге { $step }, когда закончится начатое ветвление.
steer-too-late = Новый рекорд отсеет эту вершину раньше, чем до неё дойдёт очередь.
key-space = Пробел

## The header and the panes

header-step = шаг { $step } из { $last }
header-working = шаг { $step } · идёт расчёт: { $done }
header-cancelled = шаг { $step } · расчёт не закончен
header-steered = ваш выбор
header-stale = в файле ошибка
pane-costs = Стоимости s(i,j)
pane-reduced = Приведённая матрица
pane-reducing = Приводим матрицу
pane-part = часть матрицы { $size }×{ $size }
pane-table = { $forward ->
    [true] { $name }: из { $start } через все города V в i
   *[false] { $name }: из i через все города V в { $start }
}
pane-row = строка { $row } из { $rows }{ $cut ->
    [true] ; видны не все столбцы
   *[false] {""}
}
pane-tree = { $upper ->
    [true] Дерево: верхняя/нижняя оценки
   *[false] Дерево: нижние оценки
}
pane-key = { $upper ->
    [true] У вершины указаны верхняя/нижняя оценки и состояние:
   *[false] У вершины указаны нижняя оценка и состояние:
}
pane-key-open = может улучшить рекорд
pane-key-dead = не улучшит рекорд
pane-key-terminal = лучший маршрут известен
pane-key-closed = уже разветвлена
pane-open-short = откр.
pane-dead-short = мёртв.
pane-terminal-short = терм.
pane-closed-short = закр.
pane-key-without = без дуги i → j
pane-key-floor = не больше оптимума
pane-key-gap = рекорд минус φ₀
pane-path = Путь
pane-record = Рекорд { $cost }
pane-no-record = Рекорда пока нет
pane-record-mark = рекорд
pane-optimum = оптимум
pane-cells = ячеек: { $done } из { $total }
pane-orders = порядков: { $done } из { $total }
pane-arcs = дуг: { $done } из { $total }
pane-ledger-orders = Порядки объезда
pane-ledger-offers = Дороги по цене
pane-ledger-legs = Переезды
pane-map = Карта
pane-map-circle = Схема без масштаба
pane-chart = Рекорд и φ₀ по шагам
pane-chart-empty = Оценок пока нет.
pane-finding = поиск
pane-proving = доказательство
pane-proving-brief = док-во
pane-open = Открытые вершины: { $count }
pane-open-columns = { $upper ->
    [true] верхняя/нижняя оценки, вершина
   *[false] нижняя оценка, вершина
}
pane-open-none = На этом шаге их нет.
pane-open-order = первая — на очереди
pane-more = читать целиком
pane-companion = шаг { $step }

## The home screen

home-tagline = точные методы решения задачи коммивояжёра
home-language = Русский
home-own = Ваши задачи
home-course = Курс
home-textbook = Примеры из учебников
home-marks = ✓ прочитан, % счёт, … практика
home-cities = { $cities } { $cities ->
    [one] город
    [few] города
   *[many] городов
}
home-practice-waiting = Практика по этому уроку не закончена: p — продолжить с того же места.
home-help-practise = Практика по этому уроку: начать или продолжить
home-help-fresh = Практика на случайной задаче того же вида
home-word-fresh = случайная
home-bring = Своя матрица? Скопируйте её откуда угодно и вставьте прямо сюда.

## Dialogs and pages

go-to-title = Перейти
go-to-step = Шаг от 0 до { $last }.
go-to-place = { $tree ->
    [true] Шаг от 0 до { $last } или вершина, например { $example }.
   *[false] Шаг от 0 до { $last } или ячейка, например { $example }.
}
go-to-note = { $possible ->
    [true] Заметка к этому шагу в файле сценария пишется так:
   *[false] К этому шагу заметку привязать нельзя; к первому и последнему можно всегда.
}
go-to-never = Этот метод не доходит до { $name }.
methods-fixed = не настраивается
methods-title = Метод и его настройки
methods-bound = Нижняя оценка
methods-upper = Верхняя оценка
methods-order = Следующая вершина
methods-ties = Оптимальные маршруты
methods-ties-kept = { $kept ->
    [true] найти все
   *[false] достаточно одного
}
compare-title = Все методы на этой задаче (n = { $cities })
compare-method = метод
compare-with-bound = Ветвление: { $bound }
compare-cost = цена
compare-result = итог
compare-work = работа
compare-optimal = оптимум
compare-no-tour = маршрута нет
compare-stopped = прерван
compare-stuck = тупик
compare-excess = хуже на { $excess }
compare-unproved = не доказано
compare-asymmetric = нет симметрии
compare-too-large = слишком велик
compare-growth = Как растёт объём работы
compare-tours = маршрутов: (n−1)!
compare-additions = сложений: < n²·2ⁿ
compare-note = и на ячейку, и на маршрут уходит несколько сложений
compare-limit = на каждый поиск здесь даётся { $seconds } с
compare-this = эта задача
page-theory = Теория
page-help = Клавиши
page-help-everywhere = На любом экране
page-help-also = также { $keys }
page-step = Шаг { $step }
page-below = ещё { $lines } { $lines ->
    [one] строка
    [few] строки
   *[many] строк
}
