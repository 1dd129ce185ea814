format: 1
edition: 3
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

    Here stage 2 is the ovens, so V(k) = A(k) + β.
  ru: |
    В пекарне один пекарь, {m} печи и один упаковщик. Пекарь готовит противни один за другим,
    поэтому каждый ждёт все предыдущие. **A(k)** — момент, когда готов k-й противень.

    Первым m противням достаётся пустая печь. Для каждого шаг 1 записывает:

    - в **V** — момент, когда его вынут из печи;
    - в **L** — его номер.

    Этап 2 здесь — печи, поэтому V(k) = A(k) + β.
  uk: |
    У пекарні один пекар, {m} печі й один пакувальник. Пекар готує дека одне за одним, тому
    кожне чекає на всі попередні. **A(k)** — момент, коли готове k-те деко.

    Першим m декам дістається порожня піч. Для кожного крок 1 записує:

    - у **V** — момент, коли його виймуть із печі;
    - у **L** — його номер.

    Етап 2 тут — печі, тому V(k) = A(k) + β.
instance:
  m: 4
  alpha: [3, 1, 4, 2]
  beta: [5, 7, 1, 4]
  gamma: [2, 1, 3, 2]
assume:
  - n = 4
  - m = 4
treats:
  - alpha-not-summed
  - sum-one-behind
  - order-ignored
  - order-inverted
  - rows-swapped
  - finish-in-launch-order
  - start-times
  - processors-from-0
recap:
  - en: A(k) is the sum of the first k α's, in the launch order π.
    ru: A(k) — сумма первых k значений α в порядке запуска π.
    uk: A(k) — сума перших k значень α в порядку запуску π.
  - en: For the first m jobs, V(k) = A(k) + β, and L(k) is the job's number.
    ru: Для первых m работ V(k) = A(k) + β, а L(k) — номер работы.
    uk: Для перших m робіт V(k) = A(k) + β, а L(k) — номер роботи.
  - en: On a sheet, a finish time goes under its job's number.
    ru: В бланке момент окончания пишут под номером его работы.
    uk: У бланку момент закінчення пишуть під номером його роботи.

tasks:
  - read:
      en: |
        The next page shows the algorithm at work. There you will see:

        - **V** and **L**, with ▲ under the entry that has just been written;
        - **M**, the number of jobs placed so far, out of all **n**;
        - the chart of the jobs placed so far.
      ru: |
        На следующей странице алгоритм показан в работе. Там вы увидите:

        - **V** и **L**; знак ▲ стоит под только что записанным элементом;
        - **M** — сколько работ уже назначено, из всех **n**;
        - диаграмму уже назначенных работ.
      uk: |
        На наступній сторінці алгоритм показано в роботі. Там ви побачите:

        - **V** і **L**; знак ▲ стоїть під щойно записаним елементом;
        - **M** — скільки робіт уже призначено, з усіх **n**;
        - діаграму вже призначених робіт.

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
      - en: The baker starts on it when tray 2 is shaped.
        ru: Пекарь берётся за него, когда готов противень 2.
        uk: Пекар береться за нього, коли готове деко 2.
      - A(3) = A(2) + α = {A 2} + {alpha 3} = {A 3}

  - predict: step 1 for job 4
    text:
      en: |
        Tray 3 is in its oven. Tray 4 is all yours. When does it come out of the oven? Type only
        V(4).
      ru: |
        Противень 3 уже в печи. Противень 4 рассчитайте сами. Когда его вынут из печи? Введите
        только V(4).
      uk: |
        Деко 3 вже в печі. Деко 4 розрахуйте самі. Коли його виймуть із печі? Введіть лише V(4).
    hint:
      - en: Work out A(4) in your head, and add β to it.
        ru: Найдите в уме A(4) и прибавьте к нему β.
        uk: Знайдіть подумки A(4) і додайте до нього β.
      - A(4) = {A 3} + {alpha 4} = {A 4}; V(4) = {A 4} + {beta 4} = {finish 4}

  - choose:
      en: |
        Next day the trays go in the **launch order** π = {order}. Tray 3 has α = {alpha 3},
        β = {beta 3}; tray 1 has α = {alpha 1}, β = {beta 1}.

        On an answer sheet, each time out of the oven goes under its tray. What goes under tray 1?
      ru: |
        Назавтра **порядок запуска** другой: π = {order}. У противня 3 α = {alpha 3},
        β = {beta 3}; у противня 1 α = {alpha 1}, β = {beta 1}.

        В бланке момент выхода из печи пишут под своим противнем. Что запишем под противнем 1?
      uk: |
        Назавтра **порядок запуску** інший: π = {order}. У дека 3 α = {alpha 3}, β = {beta 3}; у
        дека 1 α = {alpha 1}, β = {beta 1}.

        У бланку момент виходу з печі пишуть під своїм деком. Що запишемо під деком 1?
    instance:
      m: 4
      alpha: [3, 1, 4, 2]
      beta: [5, 7, 1, 4]
      gamma: [2, 1, 3, 2]
      order: [3, 1, 4, 2]
    assume:
      - A 3 = alpha 3
      - A 1 = alpha 3 + alpha 1
    shuffle: true
    options:
      - text: "{finish 3}"
        feedback:
          en: That is the time of the first tray launched. It goes under number 3.
          ru: Это момент для первого запущенного противня. Его место — под номером 3.
          uk: Це момент для першого запущеного дека. Його місце — під номером 3.
      - text: "{start 1}"
        feedback:
          en: That is when it goes into the oven. The sheet asks when it comes out.
          ru: В этот момент его ставят в печь. А в бланке нужен момент выхода.
          uk: У цей момент його ставлять у піч. А в бланку потрібен момент виходу.
      - text: "{alpha 1 + beta 1}"
        feedback:
          en: "That ignores π: the baker shapes tray 3 first, and its α counts too."
          ru: "Здесь не учтён π: пекарь сначала готовит противень 3, и его α входит в сумму."
          uk: "Тут не враховано π: пекар спершу готує деко 3, і його α входить у суму."
      - text: "{alpha 3 + beta 1}"
        feedback:
          en: "The sum is one behind: A includes the tray's own α."
          ru: "Сумма отстаёт на одно слагаемое: в A входит и α самого противня."
          uk: "Сума відстає на один доданок: в A входить і α самого дека."
      - text: "{finish 1}"
        right: true
        feedback:
          en: Yes. Sum the α's in the order π, but write each time under its tray's number.
          ru: Да. α складываем в порядке π, а момент пишем под номером противня.
          uk: Так. α додаємо в порядку π, а момент пишемо під номером дека.
    hint:
      - en: Which trays has the baker shaped by the time tray 1 goes into the oven?
        ru: Какие противни пекарь приготовил к моменту, когда противень 1 ставят в печь?
        uk: Які дека пекар приготував до моменту, коли деко 1 ставлять у піч?
      - A(2) = {alpha 3} + {alpha 1} = {A 1}; V(2) = {A 1} + {beta 1} = {finish 1}

  - sheet: [A, finish]
    blank: [A, step 1]
    since: 2
    instance: fresh 5
    m: 3
    text:
      en: |
        New trays, {m} ovens, and π = {order}. Fill in every A, and the times of the first {m}
        trays.
      ru: |
        Новые противни, печей — {m}, π = {order}. Впишите все A и моменты для первых {m}
        противней.
      uk: |
        Нові дека, печей — {m}, π = {order}. Впишіть усі A та моменти для перших {m} дек.
    hint:
      en: |
        Each A is the one before it, plus this tray's α. To get its finish time, add its β.
      ru: |
        Каждое A — это предыдущее A плюс α этого противня. Прибавьте его β, и получится момент
        окончания.
      uk: |
        Кожне A — це попереднє A плюс α цього дека. Додайте його β, і вийде момент закінчення.
  - sheet: [finish, processor]
    exam: true
    instance:
      m: 4
      alpha: [2, 4, 1, 3]
      beta: [6, 3, 5, 8]
      gamma: [1, 2, 2, 1]
      order: [2, 4, 1, 3]
    text:
      en: |
        New trays, with π = {order}. Under each number, write when that tray comes out, and of
        which oven. The ovens are taken in turn, and counted from 1, not 0.
      ru: |
        Новые противни, π = {order}. Под номером каждого запишите, когда его вынут и из какой
        печи. Печи занимают по порядку и считают с 1, а не с 0.
      uk: |
        Нові дека, π = {order}. Під номером кожного запишіть, коли його виймуть і з якої печі.
        Печі займають по черзі й рахують з 1, а не з 0.
    hint:
      - en: |
          Go through the trays in the order π. Add up their α's, and add each tray's β to its
          sum.
        ru: Идите по противням в порядке π. Накапливайте сумму α и прибавляйте к ней β противня.
        uk: Ідіть по деках у порядку π. Накопичуйте суму α і додавайте до неї β дека.
      - en: |
          By tray number, A + β is {A 1} + {beta 1}, {A 2} + {beta 2}, {A 3} + {beta 3},
          {A 4} + {beta 4}.
        ru: |
          A + β по номерам противней: {A 1} + {beta 1}, {A 2} + {beta 2}, {A 3} + {beta 3},
          {A 4} + {beta 4}.
        uk: |
          A + β за номерами дек: {A 1} + {beta 1}, {A 2} + {beta 2}, {A 3} + {beta 3},
          {A 4} + {beta 4}.

  - spot: alpha-not-summed
    instance: fresh 5
    m: 3
    text:
      en: |
        A classmate's sheet, with {m} ovens and π = {order}. Step 1 places the first {m} trays of
        π. Check their finish times in that order, and find the first wrong one. The other rows
        come in later lessons.
      ru: |
        Бланк однокурсника: {m} печи, π = {order}. Шаг 1 назначает первые {m} противня из π.
        Проверьте их моменты окончания в этом порядке и найдите первый неверный. Остальные строки —
        в следующих уроках.
      uk: |
        Бланк однокурсника: {m} печі, π = {order}. Крок 1 призначає перші {m} дека з π. Перевірте
        їхні моменти закінчення в цьому порядку й знайдіть перший хибний. Решта рядків — у
        наступних уроках.
    hint:
      - en: |
          Go through the trays in the order π. Add up their α's, and add each tray's β to its
          sum.
        ru: Идите по противням в порядке π. Накапливайте сумму α и прибавляйте к ней β противня.
        uk: Ідіть по деках у порядку π. Накопичуйте суму α і додавайте до неї β дека.
      - en: |
          The second tray in π goes into the oven at A(2) = {A(1)} + {A(2) - A(1)} = {A(2)}. The
          sheet adds its β to {A(2) - A(1)} instead.
        ru: |
          Второй противень из π ставят в печь в момент A(2) = {A(1)} + {A(2) - A(1)} = {A(2)}. А
          в бланке его β прибавлено к {A(2) - A(1)}.
        uk: |
          Друге деко з π ставлять у піч у момент A(2) = {A(1)} + {A(2) - A(1)} = {A(2)}. А в
          бланку його β додано до {A(2) - A(1)}.

  - predict: finish 2
    instance: fresh 5
    m: 3
    assume:
      - A(3) = A 2
    text:
      en: |
        New trays, {m} ovens, and π = {order}.

        When does tray 2 come out of the oven?
      ru: |
        Новые противни, {m} печи, π = {order}.

        Когда противень 2 вынут из печи?
      uk: |
        Нові дека, {m} печі, π = {order}.

        Коли деко 2 виймуть із печі?
    hint:
      - en: Find tray 2 in π. Which α's make up its A?
        ru: Найдите противень 2 в π. Из каких α складывается его A?
        uk: Знайдіть деко 2 в π. З яких α складається його A?
      - A(3) = {A(1)} + {A(2) - A(1)} + {alpha 2} = {A 2}; V(3) = {A 2} + {beta 2} = {finish 2}
