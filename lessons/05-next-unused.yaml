format: 1
title:
  en: "Step 4: V(p), not V(1)"
  ru: "Шаг 4: V(p), а не V(1)"
  uk: "Крок 4: V(p), а не V(1)"
goal:
  en: Find the processor that frees first in every round, and name it rightly.
  ru: В каждом круге находить процессор, который освободится первым, и верно называть его номер.
  uk: У кожному колі знаходити процесор, який звільниться першим, і правильно називати його номер.
text:
  en: |
    A print shop has one typesetter, {m} printers and one binder. Step 4 counts the job just
    placed, and goes back to sort V again for the next.

    The article's text says to take V(1) each time. But V keeps **every** finish time, even
    after that printer has taken a new job. Such an entry is **used**. Each round uses up one,
    so the first unused entry is at **p = M − m + 1**.
  ru: |
    В типографии один наборщик, {m} принтера и один переплётчик. Шаг 4 засчитывает только что
    назначенную работу и возвращает нас к сортировке V для следующей.

    Текст статьи велит каждый раз брать V(1). Но в V остаются **все** моменты окончания, даже
    если принтер уже взял новую работу. Такой элемент **использован**. Каждый круг использует
    один, поэтому первый неиспользованный стоит на позиции **p = M − m + 1**.
  uk: |
    У друкарні один складач, {m} принтери й один палітурник. Крок 4 зараховує щойно призначену
    роботу й повертає нас до сортування V для наступної.

    Текст статті велить щоразу брати V(1). Але у V лишаються **всі** моменти закінчення, навіть
    якщо принтер уже взяв нову роботу. Такий елемент **використано**. Кожне коло використовує
    один, тому перший невикористаний стоїть на позиції **p = M − m + 1**.
instance:
  m: 2
  alpha: [1, 1, 1, 1, 1]
  beta: [3, 11, 4, 2, 4]
  gamma: [1, 2, 1, 1, 2]
assume:
  - m = 2
  - processor 3 = 1
  - processor 4 = 1
  - free 4 = finish 3
  - free 5 = finish 4
  - length always-first < length
treats: [always-first, round-robin, job-as-processor, any-idle-processor, l-holds-processors]

tasks:
  - watch:
      en: |
        In the first round nothing is used yet, so p = 1 and the article's text is right.

        Press Enter to move on.
      ru: |
        В первом круге ещё ничего не использовано: p = 1, и текст статьи верен.

        Нажимайте Enter.
      uk: |
        У першому колі ще нічого не використано: p = 1, і текст статті правильний.

        Натискайте Enter.
    from: step 2 for job 3
    to: step 4 for job 3
    notes:
      - at: step 3 for job 3
        text:
          en: Job 3 takes printer 1 at {free 3}, and keeps it until {finish 3}.
          ru: Работа 3 занимает принтер 1 в момент {free 3} и держит его до {finish 3}.
          uk: Робота 3 займає принтер 1 у момент {free 3} і тримає його до {finish 3}.
      - at: step 4 for job 3
        text:
          en: |
            V(1) = {V 1} is still there, but it is history: no printer is free at {V 1} any
            more. It is marked as used.
          ru: |
            V(1) = {V 1} никуда не делось, но это уже прошлое: в момент {V 1} свободного
            принтера больше нет. Элемент помечен как использованный.
          uk: |
            V(1) = {V 1} нікуди не зникло, але це вже минуле: у момент {V 1} вільного принтера
            більше немає. Елемент позначено як використаний.

  - choose:
      en: Job 4 is ready at {A 4}. When is a printer free for it?
      ru: Работа 4 готова в момент {A 4}. Когда для неё освободится принтер?
      uk: Робота 4 готова в момент {A 4}. Коли для неї звільниться принтер?
    at: step 4 for job 3
    options:
      - text:
          en: At {V 1}, the least entry of V
          ru: "В {V 1}: это наименьший элемент V"
          uk: "У {V 1}: це найменший елемент V"
        feedback:
          en: |
            Job 3 has taken that turn. Two jobs would be on one printer at once, and the length
            would come out as {length always-first}, not {length}.
          ru: |
            Это место уже заняла работа 3. На одном принтере оказались бы две работы сразу, и
            длина вышла бы {length always-first} вместо {length}.
          uk: |
            Це місце вже зайняла робота 3. На одному принтері опинилися б дві роботи одразу, і
            довжина вийшла б {length always-first} замість {length}.
      - text:
          en: At {finish 3}, when job 3 ends
          ru: В {finish 3}, когда кончится работа 3
          uk: У {finish 3}, коли закінчиться робота 3
        right: true
        feedback:
          en: Yes. Once V is sorted, that is V(2), the first unused entry.
          ru: Да. После сортировки это V(2), первый неиспользованный элемент.
          uk: Так. Після сортування це V(2), перший невикористаний елемент.
      - text:
          en: At {finish 2}, since it is printer 2's turn
          ru: "В {finish 2}: теперь очередь принтера 2"
          uk: "У {finish 2}: тепер черга принтера 2"
        feedback:
          en: Printers do not take turns. Printer 1 is free again long before that.
          ru: Принтеры не чередуются. Принтер 1 снова свободен намного раньше.
          uk: Принтери не чергуються. Принтер 1 знову вільний набагато раніше.
    hint:
      en: Look at the last bar of each printer. Which ends first?
      ru: Посмотрите на последнюю полосу каждого принтера. Какая кончается раньше?
      uk: Погляньте на останню смугу кожного принтера. Яка закінчується раніше?

  - predict: step 3 for job 4
    text:
      en: V is sorted again, and p has moved one place to the right.
      ru: V снова отсортирован, и p сдвинулось на одну позицию вправо.
      uk: V знову відсортовано, і p зсунулося на одну позицію праворуч.
    hint:
      en: Start from V(2) = {free 4}, not from V(1).
      ru: Считайте от V(2) = {free 4}, а не от V(1).
      uk: Рахуйте від V(2) = {free 4}, а не від V(1).

  - predict: step 2 for job 5
    text:
      en: |
        One more trap. The article's text calls L(p) the processor. But L holds **jobs**, and
        there are only {m} printers.
      ru: |
        Ещё одна ловушка. Текст статьи называет L(p) процессором. Но в L записаны **работы**, а
        принтеров всего {m}.
      uk: |
        Ще одна пастка. Текст статті називає L(p) процесором. Але в L записано **роботи**, а
        принтерів лише {m}.
    hint:
      en: L(p) is job 4. In which row of the chart is its bar?
      ru: L(p) — это работа 4. В какой строке диаграммы её полоса?
      uk: L(p) — це робота 4. У якому рядку діаграми її смуга?

  - sheet: [finish, processor]
    instance:
      m: 2
      alpha: [1, 1, 1, 2, 1]
      beta: [8, 2, 3, 4, 2]
      gamma: [1, 1, 2, 1, 1]
    text:
      en: |
        Five new orders and two printers. For each, find when it leaves its printer, and which
        printer that is. Cross out each finish time once you have used it.
      ru: |
        Пять новых заказов и два принтера. Для каждого найдите момент окончания печати и номер
        принтера. Использованные моменты окончания вычёркивайте.
      uk: |
        П'ять нових замовлень і два принтери. Для кожного знайдіть момент закінчення друку й
        номер принтера. Використані моменти закінчення викреслюйте.
    hint:
      en: Jobs 3, 4 and 5 find a printer free at {free 3}, {free 4} and {free 5}.
      ru: Для работ 3, 4 и 5 принтер освобождается в моменты {free 3}, {free 4} и {free 5}.
      uk: Для робіт 3, 4 і 5 принтер звільняється в моменти {free 3}, {free 4} і {free 5}.
