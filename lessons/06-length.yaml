format: 1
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
    A café has one cashier, {m} cooks and one waiter. A stew that was ordered first is ready
    long after the salads, and the waiter carries whatever is ready. So the serving order **Π**
    is not the order π at the till: it is L, after the last sort.

    **U** is the time at which the waiter is free again. Step 5 sets it for the first dish, and
    step 6 for each of the others. The last U is the schedule length.
  ru: |
    В кафе один кассир, {m} повара и один официант. Рагу, заказанное первым, готово намного
    позже салатов, а официант несёт то, что готово. Поэтому порядок подачи **Π** не совпадает с
    порядком π на кассе: это L после последней сортировки.

    **U** — момент, когда официант снова свободен. Шаг 5 находит его для первого блюда, шаг 6 —
    для каждого следующего. Последнее U и есть длина расписания.
  uk: |
    У кафе один касир, {m} кухарі й один офіціант. Рагу, замовлене першим, готове набагато
    пізніше за салати, а офіціант несе те, що готове. Тому порядок подавання **Π** не збігається
    з порядком π на касі: це L після останнього сортування.

    **U** — момент, коли офіціант знову вільний. Крок 5 знаходить його для першої страви, крок 6
    — для кожної наступної. Останнє U і є довжиною розкладу.
instance:
  m: 4
  alpha: [1, 1, 2, 2]
  beta: [11, 2, 2, 9]
  gamma: [4, 3, 2, 1]
assume:
  - L 1 = 2
  - L 2 = 3
  - L 3 = 1
  - U 1 > V 2
  - U 2 < V 3
  - length stage3-in-launch-order > length
  - length no-idle < length
  - length no-queue < length
treats: [stage3-in-launch-order, no-idle, no-queue, gamma-by-position, last-gamma-left-out]

tasks:
  - choose:
      en: All the dishes are cooking. Which does the waiter carry first?
      ru: Все блюда готовятся. Какое официант понесёт первым?
      uk: Усі страви готуються. Яку офіціант понесе першою?
    at: step 2 in sort last
    options:
      - text:
          en: Dish 1, which was ordered first
          ru: "Блюдо 1: его заказали первым"
          uk: "Страву 1: її замовили першою"
        feedback:
          en: |
            He would stand idle until {finish 1} while two salads wilt, and the length would be
            {length stage3-in-launch-order}.
          ru: |
            Он простоял бы до момента {finish 1}, пока вянут два салата, и длина вышла бы
            {length stage3-in-launch-order}.
          uk: |
            Він простояв би до моменту {finish 1}, поки в'януть два салати, і довжина вийшла б
            {length stage3-in-launch-order}.
      - text:
          en: Dish 2, which is ready first
          ru: "Блюдо 2: оно готово первым"
          uk: "Страву 2: вона готова першою"
        right: true
        feedback:
          en: "Yes. Stage 3 takes the jobs as they come: Π = {Pi}."
          ru: "Да. Этап 3 берёт работы по мере готовности: Π = {Pi}."
          uk: "Так. Етап 3 бере роботи в міру готовності: Π = {Pi}."
      - text:
          en: Dish 4, which is the quickest to serve
          ru: "Блюдо 4: его быстрее всего подать"
          uk: "Страву 4: її найшвидше подати"
        feedback:
          en: γ does not decide the order. Dish 4 is ready only at {finish 4}.
          ru: γ порядок не определяет. Блюдо 4 готово только в момент {finish 4}.
          uk: γ порядку не визначає. Страва 4 готова лише в момент {finish 4}.
    hint:
      en: Which bar on stage 2 ends first?
      ru: Какая полоса этапа 2 кончается раньше всех?
      uk: Яка смуга етапу 2 закінчується найраніше?

  - predict: step 5
    text:
      en: Step 5. The waiter has nothing to do until the first dish is ready.
      ru: Шаг 5. Пока не готово первое блюдо, официанту нечего делать.
      uk: Крок 5. Доки не готова перша страва, офіціантові нема чого робити.
    hint: U = V(1) + γ = {V 1} + {gamma 2}

  - predict: who waits at step 6 for job 3
    text:
      en: "Step 6 asks what step 3 asked, with U in place of V(p): who is ready first?"
      ru: "Шаг 6 спрашивает то же, что шаг 3, только вместо V(p) здесь U: кто готов раньше?"
      uk: "Крок 6 питає те саме, що крок 3, лише замість V(p) тут U: хто готовий раніше?"
    hint:
      en: The dish is ready at {V 2}, and the waiter at {U 1}.
      ru: Блюдо готово в момент {V 2}, а официант — в момент {U 1}.
      uk: Страва готова в момент {V 2}, а офіціант — у момент {U 1}.

  - predict: step 6 for job 3
    text:
      en: The dish stays on the counter until the waiter is back.
      ru: Блюдо стоит на раздаче, пока не вернётся официант.
      uk: Страва стоїть на видачі, доки не повернеться офіціант.
    hint:
      en: Start from U = {U 1}, not from V(2).
      ru: Считайте от U = {U 1}, а не от V(2).
      uk: Рахуйте від U = {U 1}, а не від V(2).

  - predict: step 6 for job 1
    text:
      en: Now the stew. Is it ready when the waiter comes back?
      ru: Теперь рагу. Готово ли оно к возвращению официанта?
      uk: Тепер рагу. Чи готове воно до повернення офіціанта?
    hint:
      en: It is ready only at V(3) = {V 3}. The waiter stands idle until then.
      ru: Оно готово лишь в момент V(3) = {V 3}. До тех пор официант простаивает.
      uk: Воно готове лише в момент V(3) = {V 3}. Доти офіціант простоює.

  - predict: step 6 for job 4
    text:
      en: The last dish. This U is the schedule length.
      ru: Последнее блюдо. Это U и будет длиной расписания.
      uk: Остання страва. Це U і буде довжиною розкладу.
    hint: max({U 3}, {V 4}) + {gamma 4}

  - sheet: [V, L, U]
    instance:
      m: 4
      alpha: [1, 2, 1, 1]
      beta: [8, 1, 1, 9]
      gamma: [2, 3, 1, 2]
    text:
      en: |
        Four new orders, and a cook for each. The dishes are ready at {finish 1}, {finish 2},
        {finish 3} and {finish 4}. Sort them, and find every U.
      ru: |
        Четыре новых заказа, у каждого свой повар. Блюда готовы в моменты {finish 1},
        {finish 2}, {finish 3} и {finish 4}. Отсортируйте их и найдите все U.
      uk: |
        Чотири нові замовлення, у кожного свій кухар. Страви готові в моменти {finish 1},
        {finish 2}, {finish 3} і {finish 4}. Відсортуйте їх і знайдіть усі U.
    hint:
      en: "Take each γ by the job's number in L, not by its position: the first is γ of dish {L 1}."
      ru: "Берите γ по номеру работы из L, а не по позиции: первым идёт γ блюда {L 1}."
      uk: "Беріть γ за номером роботи з L, а не за позицією: першим іде γ страви {L 1}."
