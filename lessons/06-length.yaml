format: 1
edition: 2
title:
  en: "Steps 5 and 6: the length"
  ru: "Шаги 5 и 6: длина"
  uk: "Кроки 5 і 6: довжина"
goal:
  en: Take the jobs through stage 3 in the order Π, and find the length U.
  ru: Провести работы через этап 3 в порядке Π и найти длину U.
  uk: Провести роботи через етап 3 у порядку Π і знайти довжину U.
text:
  en: |
    A café has one cashier, {m} cooks and one waiter, who carries one dish at a time. You can
    already tell when each dish is cooked. When has the last one been served?

    **U** is the time at which the waiter is free again. Step 5 sets it for the first dish, and
    step 6 for each of the others.
  ru: |
    В кафе один кассир, {m} повара и один официант, который носит по одному блюду. Вы уже умеете
    находить, когда готово каждое блюдо. А когда будет подано последнее?

    **U** — момент, когда официант снова свободен. Шаг 5 находит его для первого блюда, шаг 6 —
    для каждого следующего.
  uk: |
    У кафе один касир, {m} кухарі й один офіціант, який носить по одній страві. Ви вже вмієте
    знаходити, коли готова кожна страва. А коли буде подано останню?

    **U** — момент, коли офіціант знову вільний. Крок 5 знаходить його для першої страви, крок 6 —
    для кожної наступної.
instance:
  m: 4
  alpha: [1, 1, 2, 2]
  beta: [11, 2, 2, 9]
  gamma: [6, 4, 3, 2]
assume:
  - L 1 = 2
  - L 2 = 3
  - L 3 = 1
  - U 1 > V 2
  - U 2 < V 3
  - U 3 > V 4
  - V 4 + gamma 4 != U 3
treats:
  - stage3-in-launch-order
  - no-idle
  - no-queue
  - gamma-by-position
  - last-gamma-left-out
  - u-by-job
recap:
  - en: Stage 3 takes the jobs in the order Π, which is L after the last sort.
    ru: "Этап 3 берёт работы в порядке Π: это L после последней сортировки."
    uk: "Етап 3 бере роботи в порядку Π: це L після останнього сортування."
  - en: Start from the later of U and the next V, and add the γ of that job in L.
    ru: Берите большее из U и очередного V и прибавляйте γ этой работы из L.
    uk: Беріть більше з U та чергового V і додавайте γ цієї роботи з L.
  - en: The length is the last U, with the last γ in it.
    ru: Длина расписания — последнее U, вместе с последним γ.
    uk: Довжина розкладу — останнє U, разом з останнім γ.

tasks:
  - choose:
      en: |
        Dishes 1 to 4 are ready at {finish 1}, {finish 2}, {finish 3} and {finish 4}, and take
        {gamma 1}, {gamma 2}, {gamma 3} and {gamma 4} to serve. Which does the waiter carry first?
      ru: |
        Блюда с 1 по 4 готовы в моменты {finish 1}, {finish 2}, {finish 3} и {finish 4}, а их
        подача длится {gamma 1}, {gamma 2}, {gamma 3} и {gamma 4}. Какое официант понесёт первым?
      uk: |
        Страви з 1 по 4 готові в моменти {finish 1}, {finish 2}, {finish 3} і {finish 4}, а їх
        подавання триває {gamma 1}, {gamma 2}, {gamma 3} і {gamma 4}. Яку офіціант понесе першою?
    shuffle: true
    options:
      - text:
          en: Dish 1
          ru: Блюдо 1
          uk: Страву 1
        feedback:
          en: |
            That is the launch order π. He would stand idle until {finish 1} while two dishes go
            cold, and the length would be {length stage3-in-launch-order}.
          ru: |
            Это порядок запуска π. Официант простоял бы до момента {finish 1}, пока стынут два
            блюда, и длина вышла бы {length stage3-in-launch-order}.
          uk: |
            Це порядок запуску π. Офіціант простояв би до моменту {finish 1}, поки холонуть дві
            страви, і довжина вийшла б {length stage3-in-launch-order}.
      - text:
          en: Dish 2
          ru: Блюдо 2
          uk: Страву 2
        right: true
        feedback:
          en: |
            Yes. Stage 3 takes the jobs as they come, not in the launch order π. Its order **Π**
            is L after the last sort: {Pi}.
          ru: |
            Да. Этап 3 берёт работы по мере готовности, а не в порядке запуска π. Его порядок
            **Π** — это L после последней сортировки: {Pi}.
          uk: |
            Так. Етап 3 бере роботи в міру готовності, а не в порядку запуску π. Його порядок
            **Π** — це L після останнього сортування: {Pi}.
      - text:
          en: Dish 4
          ru: Блюдо 4
          uk: Страву 4
        feedback:
          en: γ does not decide the order. Dish 4 is ready only at {finish 4}.
          ru: γ порядок не определяет. Блюдо 4 готово только в момент {finish 4}.
          uk: γ порядку не визначає. Страва 4 готова лише в момент {finish 4}.
    hint:
      - en: The waiter never stands idle while a dish is ready.
        ru: Официант не стоит без дела, если есть готовое блюдо.
        uk: Офіціант не стоїть без діла, якщо є готова страва.
      - en: The earliest time is {finish 2}, that of dish 2.
        ru: Самый ранний момент — {finish 2}, у блюда 2.
        uk: Найраніший момент — {finish 2}, у страви 2.

  - watch:
      en: V and L are sorted. Watch the waiter take the first two dishes.
      ru: V и L отсортированы. Посмотрите, как официант подаёт первые два блюда.
      uk: V і L відсортовано. Подивіться, як офіціант подає перші дві страви.
    from: step 2 in sort last
    to: step 6 for job 3
    notes:
      - at: step 5
        text:
          en: |
            The first dish is ready at V(1) = {V 1}. L(1) = {L 1}, so add the γ of dish {L 1}, not
            the first γ of the table.
          ru: |
            Первое блюдо готово в момент V(1) = {V 1}. L(1) = {L 1}, поэтому прибавляем γ блюда
            {L 1}, а не первое γ из таблицы.
          uk: |
            Перша страва готова в момент V(1) = {V 1}. L(1) = {L 1}, тому додаємо γ страви {L 1},
            а не перше γ з таблиці.
      - at: step 6 for job 3
        text:
          en: |
            Dish 3 is ready at {V 2}, but the waiter is back only at {U 1}. Start from the later
            time: {V 2} + {gamma 3} would have him carry two dishes at once.
          ru: |
            Блюдо 3 готово в момент {V 2}, но официант занят до {U 1}. Считаем от более позднего
            момента: при {V 2} + {gamma 3} он нёс бы два блюда сразу.
          uk: |
            Страва 3 готова в момент {V 2}, але офіціант зайнятий до {U 1}. Рахуємо від пізнішого
            моменту: за {V 2} + {gamma 3} він ніс би дві страви одразу.

  - predict: step 6 for job 1
    text:
      en: "Your turn: the third dish."
      ru: "Теперь вы: третье блюдо."
      uk: "Тепер ви: третя страва."
    hint:
      - en: Is the dish ready when the waiter comes back?
        ru: Готово ли блюдо к возвращению официанта?
        uk: Чи готова страва до повернення офіціанта?
      - en: "He stands idle until V(3): max({U 2}, {V 3}) + {gamma 1} = {U 3}."
        ru: "Он простаивает до момента V(3): max({U 2}, {V 3}) + {gamma 1} = {U 3}."
        uk: "Він простоює до моменту V(3): max({U 2}, {V 3}) + {gamma 1} = {U 3}."

  - choose:
      en: |
        Now U = {U 3}. The last dish is ready at {V 4}, and its γ is {gamma 4}. What is the
        schedule length?
      ru: |
        Теперь U = {U 3}. Последнее блюдо готово в момент {V 4}, его γ равно {gamma 4}. Какова
        длина расписания?
      uk: |
        Тепер U = {U 3}. Остання страва готова в момент {V 4}, її γ дорівнює {gamma 4}. Яка
        довжина розкладу?
    shuffle: true
    options:
      - text: "{V 4 + gamma 4}"
        feedback:
          en: That is V(4) + γ. But at {V 4} the waiter is still busy with dish 1.
          ru: Это V(4) + γ. Но в момент {V 4} официант ещё занят блюдом 1.
          uk: Це V(4) + γ. Але в момент {V 4} офіціант ще зайнятий стравою 1.
      - text: "{U 3}"
        feedback:
          en: That is when he picks the last dish up. Its γ counts too.
          ru: В этот момент он только берёт последнее блюдо. Его γ тоже входит в длину.
          uk: У цей момент він лише бере останню страву. Її γ теж входить у довжину.
      - text: "{length}"
        right: true
        feedback:
          en: |
            Yes: max({U 3}, {V 4}) + {gamma 4}. The schedule ends when the last dish has been
            served.
          ru: |
            Да: max({U 3}, {V 4}) + {gamma 4}. Расписание кончается, когда подано последнее блюдо.
          uk: |
            Так: max({U 3}, {V 4}) + {gamma 4}. Розклад закінчується, коли подано останню страву.
    hint:
      - en: When can he pick the dish up, and when is he done with it?
        ru: Когда он сможет взять блюдо и когда закончит подачу?
        uk: Коли він зможе взяти страву й коли закінчить подавання?
      - max({U 3}, {V 4}) + {gamma 4} = {length}

  - spot: gamma-by-position
    instance: fresh
    text:
      en: Another café, worked by a classmate.
      ru: Другое кафе. Считал однокурсник.
      uk: Інше кафе. Рахував однокурсник.
    hint:
      - en: Stage 2 is right. For each U, see whose γ was added.
        ru: Этап 2 верен. Для каждого U проверьте, чьё γ прибавлено.
        uk: Етап 2 правильний. Для кожного U перевірте, чиє γ додано.
      - en: The right U's are {U 1}, {U 2}, {U 3}, {U 4}, {U 5}. Find the first that differs.
        ru: "Верные U: {U 1}, {U 2}, {U 3}, {U 4}, {U 5}. Найдите первое расхождение."
        uk: "Правильні U: {U 1}, {U 2}, {U 3}, {U 4}, {U 5}. Знайдіть першу розбіжність."

  - sheet: [V, L, U]
    blank: [U]
    since: 2
    instance: fresh
    text:
      en: |
        Another day. V and L are sorted. Find every U.
      ru: |
        Другой день. V и L отсортированы. Найдите все U.
      uk: |
        Інший день. V і L відсортовано. Знайдіть усі U.
    hint:
      en: |
        Take the later of this V and the U before it, and add the γ of the job in L.
      ru: |
        Возьмите позднейшее из этого V и предыдущего U и прибавьте γ работы из L.
      uk: |
        Візьміть пізніше з цього V і попереднього U та додайте γ роботи з L.
  - sheet: [V, L, U]
    exam: true
    instance: fresh
    text:
      en: |
        New numbers. Jobs 1 to 5 leave stage 2 at {finish 1}, {finish 2}, {finish 3}, {finish 4},
        {finish 5}. Sort them, and find every U.
      ru: |
        Новые числа. Работы с 1 по 5 покидают этап 2 в моменты {finish 1}, {finish 2}, {finish 3},
        {finish 4}, {finish 5}. Отсортируйте их и найдите все U.
      uk: |
        Нові числа. Роботи з 1 по 5 залишають етап 2 в моменти {finish 1}, {finish 2}, {finish 3},
        {finish 4}, {finish 5}. Відсортуйте їх і знайдіть усі U.
    hint:
      - en: Take each γ by the job's number in L, not by its position.
        ru: Берите γ по номеру работы из L, а не по позиции.
        uk: Беріть γ за номером роботи з L, а не за позицією.
      - en: |
          Job {L 1} goes first: U = {V 1} + {U 1 - V 1} = {U 1}. Then take max({U 1}, {V 2}) +
          γ{L 2}.
        ru: |
          Первой идёт работа {L 1}: U = {V 1} + {U 1 - V 1} = {U 1}. Затем max({U 1}, {V 2}) +
          γ{L 2}.
        uk: |
          Першою йде робота {L 1}: U = {V 1} + {U 1 - V 1} = {U 1}. Далі max({U 1}, {V 2}) +
          γ{L 2}.

  - spot: no-idle
    instance: fresh
    text:
      en: One more classmate, with another habit.
      ru: Ещё один однокурсник, с другой привычкой.
      uk: Ще один однокурсник, з іншою звичкою.
    hint:
      - en: Does stage 3 ever take a job that is not ready yet?
        ru: Не берёт ли этап 3 работу, которая ещё не готова?
        uk: Чи не бере етап 3 роботу, яка ще не готова?
      - en: The right U's are {U 1}, {U 2}, {U 3}, {U 4}, {U 5}. Find the first that differs.
        ru: "Верные U: {U 1}, {U 2}, {U 3}, {U 4}, {U 5}. Найдите первое расхождение."
        uk: "Правильні U: {U 1}, {U 2}, {U 3}, {U 4}, {U 5}. Знайдіть першу розбіжність."
