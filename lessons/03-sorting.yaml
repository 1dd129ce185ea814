format: 1
edition: 2
title:
  en: "Step 2: the minimum"
  ru: "Шаг 2: поиск минимума"
  uk: "Крок 2: пошук мінімуму"
goal:
  en: Sort V pass by pass, and see why L must be swapped with it.
  ru: Отсортировать V проход за проходом и понять, зачем каждый обмен повторять в L.
  uk: Відсортувати V прохід за проходом і зрозуміти, навіщо кожен обмін повторювати в L.
text:
  en: |
    A laundry has a counter, {m} washing machines and one iron. Four loads are in the machines,
    and V says when each will be done. Which comes out first, and which next?

    Step 2 sorts V. Each **pass** looks for the least of the entries from position I on, and
    swaps it into position I. **MIN** is the least value seen so far, and **NMIN** is where it
    stands.
  ru: |
    В прачечной одна стойка приёма, {m} стиральные машины и один утюг. Четыре заказа уже в
    машинах, и V говорит, когда каждый будет готов. Какой выйдет первым, какой следующим?

    Шаг 2 сортирует V. Каждый **проход** ищет наименьший элемент, начиная с позиции I, и ставит
    его на позицию I. **MIN** — наименьшее из просмотренных значений, **NMIN** — его позиция.
  uk: |
    У пральні одна стійка приймання, {m} пральні машини й одна праска. Чотири замовлення вже в
    машинах, і V каже, коли кожне буде готове. Яке вийде першим, яке наступним?

    Крок 2 сортує V. Кожен **прохід** шукає найменший елемент, починаючи з позиції I, і ставить
    його на позицію I. **MIN** — найменше з переглянутих значень, **NMIN** — його позиція.
instance:
  m: 4
  alpha: [1, 2, 1, 2]
  beta: [10, 4, 5, 2]
  gamma: [5, 1, 1, 1]
assume:
  - n = 4
  - m = 4
  - L 1 = 2
  - L 2 = 4
  - L 3 = 3
  - length l-not-swapped != length
treats: [l-not-swapped, sorted-descending, l-holds-positions]
recap:
  - en: Each pass brings the least of the remaining entries of V to position I.
    ru: Каждый проход ставит на позицию I наименьший из оставшихся элементов V.
    uk: Кожен прохід ставить на позицію I найменший з решти елементів V.
  - en: Every swap in V is made in L too, so L(k) is always the job that finishes at V(k).
    ru: |
      Каждый обмен в V повторяют в L, поэтому L(k) — всегда работа, которая кончается в момент
      V(k).
    uk: |
      Кожен обмін у V повторюють у L, тому L(k) — завжди робота, що закінчується в момент V(k).

tasks:
  - watch:
      en: |
        Follow the first pass line by line, with Enter. J walks to the right, and NMIN stays
        with the least value.
      ru: |
        Пройдите первый проход по строкам, нажимая Enter. J идёт вправо, а NMIN остаётся у
        наименьшего значения.
      uk: |
        Пройдіть перший прохід по рядках, натискаючи Enter. J іде праворуч, а NMIN лишається
        біля найменшого значення.
    from: step 2a in sort 1, pass 1
    to: step 2e in sort 1, pass 1
    detail: line
    notes:
      - at: step 2c in sort 1, pass 1, J = 2
        text:
          en: |
            {finish 2} is less than {finish 1}, so NMIN jumps to J. Nothing is swapped yet: a
            smaller value may still come.
          ru: |
            {finish 2} меньше, чем {finish 1}, и NMIN переходит к J. Обмена пока нет: может
            встретиться значение ещё меньше.
          uk: |
            {finish 2} менше за {finish 1}, і NMIN переходить до J. Обміну поки немає: може
            трапитися ще менше значення.
      - at: step 2c in sort 1, pass 1, J = 3
        text:
          en: "{finish 3} is compared with MIN, which is now {finish 2}, and not with V(1)."
          ru: "{finish 3} сравниваем с MIN, которое теперь равно {finish 2}, а не с V(1)."
          uk: "{finish 3} порівнюємо з MIN, яке тепер дорівнює {finish 2}, а не з V(1)."
      - at: step 2e in sort 1, pass 1
        text:
          en: "One swap ends the pass. Look at L: load 2 has moved together with its time."
          ru: |
            Проход кончается одним обменом. Посмотрите на L: заказ 2 переехал вместе со
            своим временем.
          uk: |
            Прохід закінчується одним обміном. Погляньте на L: замовлення 2 переїхало
            разом зі своїм часом.

  - predict: step 2e in sort 1, pass 2
    text:
      en: |
        V(1) is settled, so pass 2 begins at I = 2.

        Where will NMIN end up?
      ru: |
        V(1) уже на месте, поэтому проход 2 начинается с I = 2.

        Где окажется NMIN?
      uk: |
        V(1) уже на місці, тому прохід 2 починається з I = 2.

        Де опиниться NMIN?
    hint:
      - en: "NMIN is a position, not a value: the small number above the least entry."
        ru: "NMIN — это позиция, а не значение: номер над наименьшим элементом."
        uk: "NMIN — це позиція, а не значення: номер над найменшим елементом."
      - en: From position 2 on, the least entry is {V 2}. It stands at position 4.
        ru: Начиная с позиции 2 наименьший элемент — {V 2}. Он стоит на позиции 4.
        uk: Починаючи з позиції 2, найменший елемент — {V 2}. Він стоїть на позиції 4.

  - predict: L 1
    instance:
      m: 4
      alpha: [1, 2, 1, 2]
      beta: [10, 4, 5, 2]
      gamma: [5, 1, 1, 1]
      order: [1, 3, 4, 2]
    at: step 2d in sort 1, pass 1, J = 4
    text:
      en: |
        The same loads, handed in in another order. Line 2e is about to swap positions I and
        NMIN.

        What will L(1) be after it?
      ru: |
        Те же заказы, но сданы в другом порядке. Строка 2e сейчас поменяет местами позиции I и
        NMIN.

        Чему станет равно L(1)?
      uk: |
        Ті самі замовлення, але здані в іншому порядку. Рядок 2e зараз поміняє місцями позиції I
        та NMIN.

        Чому дорівнюватиме L(1)?
    hint:
      - en: L holds the loads' own numbers, not their places in the launch order.
        ru: В L стоят номера самих заказов, а не их места в порядке запуска.
        uk: У L стоять номери самих замовлень, а не їхні місця в порядку запуску.
      - en: The least time, {V 1}, belongs to load {L 1}. Both move to position 1.
        ru: Наименьшее время, {V 1}, у заказа {L 1}. Оба числа переходят на позицию 1.
        uk: Найменший час, {V 1}, у замовлення {L 1}. Обидва числа переходять на позицію 1.

  - choose:
      en: Suppose that you sort V to {V}, but leave L as {order}. Does it matter?
      ru: |
        Допустим, вы отсортировали V и получили {V}, а L оставили как было: {order}. Это важно?
      uk: "Припустімо, ви відсортували V і отримали {V}, а L лишили як було: {order}. Це важливо?"
    at: step 2 in sort last
    shuffle: true
    options:
      - text:
          en: "No: the length depends only on the times"
          ru: "Нет: длина зависит только от моментов окончания"
          uk: "Ні: довжина залежить лише від моментів закінчення"
        feedback:
          en: It depends on the γ's too, and only L tells whose γ to add.
          ru: Она зависит и от γ, а чьё γ прибавлять, говорит только L.
          uk: Вона залежить і від γ, а чиє γ додавати, каже лише L.
      - text:
          en: "Yes: a time can get another load's γ"
          ru: "Да: времени может достаться чужое γ"
          uk: "Так: часу може дістатися чуже γ"
        right: true
        feedback:
          en: |
            Load 1 would be ironed at {V 1}, though it is in the machine until {finish 1}. The
            length would come out as {length l-not-swapped}, not {length}.
          ru: |
            Заказ 1 начали бы гладить в момент {V 1}, хотя он в стирке до момента {finish 1}.
            Длина вышла бы {length l-not-swapped} вместо {length}.
          uk: |
            Замовлення 1 почали б прасувати в момент {V 1}, хоча воно в пранні до моменту
            {finish 1}. Довжина вийшла б {length l-not-swapped} замість {length}.
      - text:
          en: "Yes: V would get out of order again"
          ru: "Да: V снова перемешается"
          uk: "Так: V знову перемішається"
        feedback:
          en: V would be fine. What is lost is which load each time belongs to.
          ru: С V всё будет в порядке. Потеряется то, какому заказу принадлежит каждое время.
          uk: З V усе буде гаразд. Загубиться те, якому замовленню належить кожен час.
    hint:
      - en: What does the iron need to know about the load that comes at {V 1}?
        ru: Что нужно знать о заказе, который придёт к утюгу в момент {V 1}?
        uk: Що треба знати про замовлення, яке прийде до праски в момент {V 1}?
      - en: The iron needs that load's γ, and finds the load's number in L.
        ru: Нужно γ этого заказа, а его номер берут из L.
        uk: Потрібне γ цього замовлення, а його номер беруть із L.

  - spot: l-not-swapped
    instance: fresh
    text:
      en: |
        A classmate's sheet for another day. The finish times are right. Check V and L against
        them, and find the first wrong entry.
      ru: |
        Бланк однокурсника за другой день. Моменты окончания верны. Сверьте с ними V и L и
        найдите первое неверное число.
      uk: |
        Бланк однокурсника за інший день. Моменти закінчення правильні. Звірте з ними V і L та
        знайдіть перше хибне число.
    hint:
      - en: Take the times in V from left to right. Whose finish time is each?
        ru: Идите по V слева направо. Какому заказу принадлежит каждый момент?
        uk: Ідіть по V зліва направо. Якому замовленню належить кожен момент?
      - en: Sorted, V = {V}. These times belong to loads {Pi}, and that is L.
        ru: "После сортировки V = {V}. Это моменты заказов {Pi}: таков L."
        uk: "Після сортування V = {V}. Це моменти замовлень {Pi}: такий L."

  - sheet: [finish, V, L]
    blank: [L]
    since: 2
    instance: fresh
    text:
      en: |
        V is sorted already. Under each time, write the number of its load.
      ru: |
        V уже отсортирован. Под каждым моментом напишите номер его загрузки.
      uk: |
        V уже відсортовано. Під кожним моментом напишіть номер його завантаження.
    hint:
      en: |
        Find the same time in the row of finish times, and read the load's number above it.
      ru: |
        Найдите тот же момент в строке окончаний и прочтите над ним номер загрузки.
      uk: |
        Знайдіть той самий момент у рядку закінчень і прочитайте над ним номер завантаження.
  - sheet: [V, L]
    exam: true
    instance: fresh
    text:
      en: |
        New loads. Numbers 1 to 5 are done at {finish 1}, {finish 2}, {finish 3}, {finish 4},
        {finish 5}. Write V sorted, and L to match. L takes the loads' numbers, not their places
        in π.
      ru: |
        Новые заказы. Номера 1–5 готовы в моменты {finish 1}, {finish 2}, {finish 3}, {finish 4},
        {finish 5}. Запишите отсортированный V и L к нему. В L пишут номера заказов, а не их
        места в π.
      uk: |
        Нові замовлення. Номери 1–5 готові в моменти {finish 1}, {finish 2}, {finish 3},
        {finish 4}, {finish 5}. Запишіть відсортований V і L до нього. У L пишуть номери
        замовлень, а не їхні місця в π.
    hint:
      - en: Sort the times, each together with its load's number.
        ru: Сортируйте моменты вместе с номерами их заказов.
        uk: Сортуйте моменти разом із номерами їхніх замовлень.
      - en: |
          The least finish time is {V 1}, and it belongs to load {L 1}: these are V(1) and L(1).
        ru: "Наименьший момент окончания — {V 1}, у заказа {L 1}: это V(1) и L(1)."
        uk: "Найменший момент закінчення — {V 1}, у замовлення {L 1}: це V(1) і L(1)."
      - en: Sorted, V = {V}. These times belong to loads {Pi}, and that is L.
        ru: "После сортировки V = {V}. Это моменты заказов {Pi}: таков L."
        uk: "Після сортування V = {V}. Це моменти замовлень {Pi}: такий L."
