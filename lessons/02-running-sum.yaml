format: 1
title:
  en: "Step 1: the running sum"
  ru: "Шаг 1: нарастающая сумма"
  uk: "Крок 1: накопичена сума"
goal:
  en: Fill V and L for the first m jobs, with A as the sum of the α's so far.
  ru: Заполнить V и L для первых m работ, считая A как сумму всех α до этой работы включительно.
  uk: Заповнити V і L для перших m робіт, рахуючи A як суму всіх α до цієї роботи включно.
text:
  en: |
    A bakery has one baker, {m} ovens and one packer. The baker shapes the trays one after
    another, so a tray waits for all those before it. **A(k)** is the time at which the k-th
    tray is shaped.

    The first m trays each find an empty oven. For each, step 1 writes down:

    - in **V**, the time at which it comes out of the oven;
    - in **L**, which tray it is.
  ru: |
    В пекарне один пекарь, {m} печи и один упаковщик. Пекарь готовит противни один за другим,
    поэтому каждый ждёт все предыдущие. **A(k)** — момент, когда готов k-й противень.

    Первым m противням достаётся пустая печь. Для каждого шаг 1 записывает:

    - в **V** — момент, когда его вынут из печи;
    - в **L** — его номер.
  uk: |
    У пекарні один пекар, {m} печі й один пакувальник. Пекар готує дека одне за одним, тому
    кожне чекає на всі попередні. **A(k)** — момент, коли готове k-те деко.

    Першим m декам дістається порожня піч. Для кожного крок 1 записує:

    - у **V** — момент, коли його виймуть із печі;
    - у **L** — його номер.
instance:
  m: 4
  alpha: [3, 1, 4, 2]
  beta: [5, 7, 1, 4]
  gamma: [2, 1, 3, 2]
assume:
  - n = 4
  - m = 4
  - length alpha-not-summed < length
treats:
  - alpha-not-summed
  - sum-one-behind
  - order-ignored
  - finish-in-launch-order
  - start-times
  - processors-from-0

tasks:
  - watch:
      en: |
        Tray 1 waits for nobody: A(1) is its own α.

        Press Enter to move on.
      ru: |
        Противень 1 никого не ждёт: A(1) равно его собственному α.

        Нажмите Enter.
      uk: |
        Деко 1 нікого не чекає: A(1) дорівнює його власному α.

        Натисніть Enter.
    to: step 1 for job 2
    notes:
      - at: step 1 for job 2
        text:
          en: |
            Tray 2 takes only {alpha 2} to shape, but the baker starts on it at {A 1}. So
            A(2) = {A 1} + {alpha 2} = {A 2}, and its oven starts then.
          ru: |
            На противень 2 нужно лишь {alpha 2}, но пекарь берётся за него в момент {A 1}.
            Поэтому A(2) = {A 1} + {alpha 2} = {A 2}; тогда и начинает работать печь.
          uk: |
            На деко 2 потрібно лише {alpha 2}, але пекар береться за нього в момент {A 1}. Тому
            A(2) = {A 1} + {alpha 2} = {A 2}; тоді й починає працювати піч.

  - predict: A 3
    at: step 1 for job 2
    text:
      en: |
        Tray 3 has α = {alpha 3}.

        What is A(3), the time at which it is shaped?
      ru: |
        Для противня 3: α = {alpha 3}.

        Чему равно A(3) — момент, когда он готов к выпечке?
      uk: |
        Для дека 3: α = {alpha 3}.

        Чому дорівнює A(3) — момент, коли воно готове до випікання?
    hint:
      en: The baker is free at A(2) = {A 2}. Add this tray's α.
      ru: Пекарь свободен в момент A(2) = {A 2}. Прибавьте α этого противня.
      uk: Пекар вільний у момент A(2) = {A 2}. Додайте α цього дека.

  - predict: step 1 for job 3
    text:
      en: Now the oven. What goes into V(3)?
      ru: Теперь печь. Что запишем в V(3)?
      uk: Тепер піч. Що запишемо у V(3)?
    hint: V(3) = A(3) + β = {A 3} + {beta 3}

  - predict: step 1 for job 4
    text:
      en: "Do both parts yourself for tray 4: first A(4), then V(4)."
      ru: "Для противня 4 сделайте обе части сами: сначала A(4), потом V(4)."
      uk: "Для дека 4 зробіть обидві частини самі: спершу A(4), потім V(4)."
    hint:
      en: A(4) = {A 3} + {alpha 4}. Then add β.
      ru: A(4) = {A 3} + {alpha 4}. Затем прибавьте β.
      uk: A(4) = {A 3} + {alpha 4}. Потім додайте β.

  - choose:
      en: |
        A classmate has V(4) = {alpha 4} + {beta 4} = {alpha 4 + beta 4}, and ends with a length
        of {length alpha-not-summed}, not {length}. What went wrong?
      ru: |
        У однокурсника V(4) = {alpha 4} + {beta 4} = {alpha 4 + beta 4}, а длина вышла
        {length alpha-not-summed} вместо {length}. В чём ошибка?
      uk: |
        В однокурсника V(4) = {alpha 4} + {beta 4} = {alpha 4 + beta 4}, а довжина вийшла
        {length alpha-not-summed} замість {length}. У чому помилка?
    at: step 1 for job 4
    options:
      - text:
          en: γ is left out
          ru: Забыто γ
          uk: Забуто γ
        feedback:
          en: V is about the oven only. γ comes in at steps 5 and 6.
          ru: V относится только к печи. γ появится на шагах 5 и 6.
          uk: V стосується лише печі. γ з'явиться на кроках 5 і 6.
      - text:
          en: The earlier trays' α's are left out
          ru: Забыты α предыдущих противней
          uk: Забуто α попередніх дек
        right: true
        feedback:
          en: Yes. That would need a baker for each tray. There is one, so A(4) = {A 4}.
          ru: |
            Верно. Это годилось бы, будь у каждого противня свой пекарь. Он один, поэтому
            A(4) = {A 4}.
          uk: |
            Правильно. Це годилося б, якби кожне деко мало свого пекаря. Він один, тому
            A(4) = {A 4}.
      - text:
          en: The earlier trays' β's are left out
          ru: Забыты β предыдущих противней
          uk: Забуто β попередніх дек
        feedback:
          en: They bake in other ovens, and do not hold tray 4 up.
          ru: Они пекутся в других печах и противню 4 не мешают.
          uk: Вони печуться в інших печах і деку 4 не заважають.
    hint:
      en: On the chart, where does tray 4's bar on stage 1 begin?
      ru: Где на диаграмме начинается полоса противня 4 на этапе 1?
      uk: Де на діаграмі починається смуга дека 4 на етапі 1?

  - sheet: [finish]
    instance:
      m: 4
      alpha: [3, 1, 4, 2]
      beta: [5, 7, 1, 4]
      gamma: [2, 1, 3, 2]
      order: [3, 1, 4, 2]
    text:
      en: |
        Next day the baker takes the trays in the order π = {order}. When does each come out of
        the oven? Sum the α's in the order π, but write each answer under its **tray's number**,
        with Enter after it.
      ru: |
        На другой день пекарь берёт противни в порядке π = {order}. Когда каждый вынут из печи?
        Складывайте α в порядке π, а ответ пишите под **номером противня** и нажимайте Enter.
      uk: |
        Наступного дня пекар бере дека в порядку π = {order}. Коли кожне виймуть із печі?
        Додавайте α в порядку π, а відповідь пишіть під **номером дека** й натискайте Enter.
    hint:
      en: Tray 3 goes first, with A = {A 3}. Tray 1 is next, with A = {A 3} + {alpha 1}.
      ru: "Первым идёт противень 3, его A = {A 3}. За ним противень 1: A = {A 3} + {alpha 1}."
      uk: "Першим іде деко 3, його A = {A 3}. За ним деко 1: A = {A 3} + {alpha 1}."
