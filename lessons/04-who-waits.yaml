format: 1
edition: 2
title:
  en: "Step 3: who waits for whom"
  ru: "Шаг 3: кто кого ждёт"
  uk: "Крок 3: хто на кого чекає"
goal:
  en: "Start each later job at the later of two times: when it comes, and when a processor frees."
  ru: |
    Начинать каждую следующую работу в более поздний из двух моментов: её прихода и освобождения
    процессора.
  uk: |
    Починати кожну наступну роботу в пізніший із двох моментів: її приходу та звільнення
    процесора.
text:
  en: |
    A clinic has one registry, {m} doctors and one cash desk. The first two patients walk
    straight in. From the third on, a visit needs two things:

    - the patient has left the registry, at their time **A**;
    - a doctor is free.

    Whoever is ready first has to wait. So the visit starts at the later of the two times, and
    ends β after that.
  ru: |
    В поликлинике одна регистратура, {m} врача и одна касса. Первые два пациента заходят сразу.
    Начиная с третьего, для приёма нужны две вещи:

    - пациент вышел из регистратуры, момент **A**;
    - врач свободен.

    Кто готов раньше, тот и ждёт. Приём начинается в более поздний из двух моментов и кончается
    через β.
  uk: |
    У поліклініці одна реєстратура, {m} лікарі й одна каса. Перші два пацієнти заходять одразу.
    Починаючи з третього, для прийому потрібні дві речі:

    - пацієнт вийшов із реєстратури, момент **A**;
    - лікар вільний.

    Хто готовий раніше, той і чекає. Прийом починається в пізніший із двох моментів і
    закінчується через β.
instance:
  m: 2
  alpha: [1, 2, 4, 1, 5]
  beta: [4, 6, 5, 2, 3]
  gamma: [2, 1, 2, 3, 1]
assume:
  - m = 2
  - free 3 < A 3
  - free 4 > A 4
  - free 5 < A 5
  - free 3 = finish 1
  - free 4 = finish 2
  - free 5 = finish 4
treats:
  - no-wait-for-job
  - no-wait-for-processor
  - min-for-max
  - alpha-added-again
  - beta-of-previous-job
recap:
  - en: "A job starts stage 2 at the later of two times: its A, and when a processor is free."
    ru: |
      Работа начинает этап 2 в более поздний из двух моментов: своего A и освобождения
      процессора.
    uk: "Робота починає етап 2 в пізніший із двох моментів: свого A та звільнення процесора."
  - en: To that, add only its own β. Its α is already in A.
    ru: К нему прибавляют только её собственное β. Её α уже входит в A.
    uk: До нього додають лише її власне β. Її α вже входить в A.

tasks:
  - read:
      en: |
        The first doctor is free at {free 3}, but patient 3 is at the registry until {A 3}. So
        the doctor waits: see the dots in row 2·{processor 3}.

        The visit starts at the later time, and takes β = {beta 3}. It ends at
        {A 3} + {beta 3} = {finish 3}, not at {free 3} + {beta 3}.
      ru: |
        Первый врач свободен в момент {free 3}, но пациент 3 в регистратуре до момента {A 3}.
        Врач ждёт: это точки в строке 2·{processor 3}.

        Приём начинается в более поздний момент и длится β = {beta 3}. Он кончится в момент
        {A 3} + {beta 3} = {finish 3}, а не {free 3} + {beta 3}.
      uk: |
        Перший лікар вільний у момент {free 3}, але пацієнт 3 у реєстратурі до моменту {A 3}.
        Лікар чекає: це крапки в рядку 2·{processor 3}.

        Прийом починається в пізніший момент і триває β = {beta 3}. Він закінчиться в момент
        {A 3} + {beta 3} = {finish 3}, а не {free 3} + {beta 3}.
    at: step 3 for job 3

  - choose:
      en: Patient 4 is next at the registry, with α = {alpha 4}. Who waits before that visit?
      ru: |
        Следующий в регистратуре — пациент 4, его α = {alpha 4}. Кто будет ждать перед его
        приёмом?
      uk: |
        Наступний у реєстратурі — пацієнт 4, його α = {alpha 4}. Хто чекатиме перед його
        прийомом?
    at: step 3 for job 3
    shuffle: true
    options:
      - text:
          en: The patient
          ru: Пациент
          uk: Пацієнт
        right: free 4 > A 4
        feedback:
          en: Yes. At {A 4} both doctors are still busy.
          ru: Да. В момент {A 4} оба врача ещё заняты.
          uk: Так. У момент {A 4} обидва лікарі ще зайняті.
      - text:
          en: The doctor
          ru: Врач
          uk: Лікар
        feedback:
          en: The patient is ready at {A 4}. Is a doctor free before that?
          ru: Пациент готов в момент {A 4}. Освободится ли врач раньше?
          uk: Пацієнт готовий у момент {A 4}. Чи звільниться лікар раніше?
      - text:
          en: Nobody
          ru: Никто
          uk: Ніхто
        feedback:
          en: That needs a doctor to come free at exactly {A 4}.
          ru: Для этого врач должен освободиться ровно в момент {A 4}.
          uk: Для цього лікар має звільнитися саме в момент {A 4}.
    hint:
      - en: Add α to the end of bar 3 on stage 1. Then look at the doctors' rows at that time.
        ru: Прибавьте α к концу полосы 3 на этапе 1. Посмотрите, заняты ли тогда врачи.
        uk: Додайте α до кінця смуги 3 на етапі 1. Погляньте, чи зайняті тоді лікарі.
      - en: The patient is ready at {A 4}, and a doctor at {free 4}.
        ru: Пациент готов в момент {A 4}, а врач — в момент {free 4}.
        uk: Пацієнт готовий у момент {A 4}, а лікар — у момент {free 4}.

  - choose:
      en: Patient 4 has α = {alpha 4} and β = {beta 4}. When does the visit end?
      ru: У пациента 4 α = {alpha 4} и β = {beta 4}. Когда кончится его приём?
      uk: У пацієнта 4 α = {alpha 4} і β = {beta 4}. Коли закінчиться його прийом?
    at: step 3 for job 3
    shuffle: true
    options:
      - text: "{A 4 + beta 4}"
        feedback:
          en: That starts from the earlier time, {A 4}, when both doctors are busy.
          ru: Это счёт от более раннего момента, {A 4}, когда оба врача заняты.
          uk: Це відлік від ранішого моменту, {A 4}, коли обидва лікарі зайняті.
      - text: "{finish 4}"
        right: true
        feedback:
          en: "Yes: the later of {A 4} and {free 4}, plus {beta 4}."
          ru: "Да: больший из моментов {A 4} и {free 4} плюс {beta 4}."
          uk: "Так: більший із моментів {A 4} і {free 4} плюс {beta 4}."
      - text: "{free 4 + alpha 4 + beta 4}"
        feedback:
          en: That adds α again. The patient has been through the registry already.
          ru: Здесь α прибавлено ещё раз. Регистратуру пациент уже прошёл.
          uk: Тут α додано ще раз. Реєстратуру пацієнт уже пройшов.
      - text: "{free 4 + beta 2}"
        feedback:
          en: That adds the β of patient 2, who has just left. Take the new patient's β.
          ru: Здесь прибавлено β ушедшего пациента 2. Нужно β нового пациента.
          uk: Тут додано β пацієнта 2, який уже пішов. Потрібне β нового пацієнта.
    hint:
      - en: The visit starts when **both** are ready.
        ru: Приём начинается, когда готовы **оба**.
        uk: Прийом починається, коли готові **обидва**.
      - max({free 4}, {A 4}) + {beta 4} = {finish 4}

  - choose:
      en: Patient 5 has α = {alpha 5} and β = {beta 5}. When does that visit end?
      ru: У пациента 5 α = {alpha 5} и β = {beta 5}. Когда кончится его приём?
      uk: У пацієнта 5 α = {alpha 5} і β = {beta 5}. Коли закінчиться його прийом?
    at: step 3 for job 4
    shuffle: true
    options:
      - text: "{alpha 5 + beta 5}"
        feedback:
          en: The registry takes patient 5 only at {A 4}, and then a doctor must be free.
          ru: Регистратура примет пациента 5 лишь в момент {A 4}, а потом нужен свободный врач.
          uk: Реєстратура прийме пацієнта 5 лише в момент {A 4}, а потім потрібен вільний лікар.
      - text: "{free 5 + beta 5}"
        feedback:
          en: A doctor is free at {free 5}, but the patient is still at the registry.
          ru: В момент {free 5} врач свободен, но пациент ещё в регистратуре.
          uk: У момент {free 5} лікар вільний, але пацієнт ще в реєстратурі.
      - text: "{finish 5}"
        right: true
        feedback:
          en: Yes. This time the doctor waits, until {A 5}.
          ru: Да. На этот раз ждёт врач, до момента {A 5}.
          uk: Так. Цього разу чекає лікар, до моменту {A 5}.
      - text: "{free 5 + A 5 + beta 5}"
        feedback:
          en: "{free 5} and {A 5} are readings of one clock. Take the later, not the sum."
          ru: "{free 5} и {A 5} — показания одних часов. Берите большее, а не сумму."
          uk: "{free 5} і {A 5} — покази одного годинника. Беріть більше, а не суму."
    hint:
      - en: When does patient 5 leave the registry? Is a doctor free by then?
        ru: Когда пациент 5 выйдет из регистратуры? Будет ли к тому времени свободен врач?
        uk: Коли пацієнт 5 вийде з реєстратури? Чи буде на той час вільний лікар?
      - en: |
          A = {A 4} + {alpha 5} = {A 5} is later than {free 5}, so the visit ends at
          {A 5} + {beta 5}.
        ru: |
          A = {A 4} + {alpha 5} = {A 5} позже, чем {free 5}, и приём кончится в момент
          {A 5} + {beta 5}.
        uk: |
          A = {A 4} + {alpha 5} = {A 5} пізніше за {free 5}, і прийом закінчиться в момент
          {A 5} + {beta 5}.

  - spot: no-wait-for-job
    instance: fresh
    assume:
      - A 1 < A 2
      - A 2 < A 3
      - A 3 < A 4
      - A 4 < A 5
    text:
      en: |
        A classmate's sheet for another morning, with two doctors. Find the first wrong finish
        time.
      ru: |
        Бланк однокурсника: другое утро, врачей двое. Найдите первый неверный момент окончания.
      uk: |
        Бланк однокурсника: інший ранок, лікарів двоє. Знайдіть перший хибний момент закінчення.
    hint:
      - en: |
          For each patient from the third on, compare A with the time at which the first doctor
          is free.
        ru: |
          Начиная с третьего пациента сравнивайте A с моментом, когда раньше всего свободен врач.
        uk: |
          Починаючи з третього пацієнта, порівнюйте A з моментом, коли найраніше вільний лікар.
      - en: For patients 3, 4 and 5 a doctor is free at {free 3}, {free 4} and {free 5}.
        ru: Для пациентов 3, 4 и 5 врач свободен в моменты {free 3}, {free 4} и {free 5}.
        uk: Для пацієнтів 3, 4 і 5 лікар вільний у моменти {free 3}, {free 4} і {free 5}.
      - en: |
          Patients 3, 4, 5: max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.
        ru: |
          Пациенты 3, 4, 5: max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.
        uk: |
          Пацієнти 3, 4, 5: max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.

  - sheet: [A, finish]
    blank: [step 3]
    since: 2
    instance: fresh
    text:
      en: |
        The first two patients are with the two doctors. When do the other visits end?
      ru: |
        Первые два пациента у двух врачей. Когда кончатся остальные приёмы?
      uk: |
        Перші два пацієнти у двох лікарів. Коли закінчаться інші прийоми?
    hint:
      en: |
        Take the later of the patient's A and the time at which a doctor is first free. Add β.
      ru: |
        Возьмите позднейшее из двух: A пациента и момент, когда первым освободится врач.
        Прибавьте β.
      uk: |
        Візьміть пізніше з двох: A пацієнта й момент, коли першим звільниться лікар. Додайте β.
  - sheet: [finish]
    exam: true
    instance: fresh
    assume:
      - A 1 < A 2
      - A 2 < A 3
      - A 3 < A 4
      - A 4 < A 5
    text:
      en: |
        New patients, and two doctors. Each goes to the doctor who is free first. When does each
        visit end?
      ru: |
        Новые пациенты, врачей двое. Каждый идёт к тому, кто освободится первым. Когда кончится
        каждый приём?
      uk: |
        Нові пацієнти, лікарів двоє. Кожен іде до того, хто звільниться першим. Коли закінчиться
        кожен прийом?
    hint:
      - en: |
          For each patient from the third on, compare A with the time at which the first doctor
          is free.
        ru: |
          Начиная с третьего пациента сравнивайте A с моментом, когда раньше всего свободен врач.
        uk: |
          Починаючи з третього пацієнта, порівнюйте A з моментом, коли найраніше вільний лікар.
      - en: For patients 3, 4 and 5 a doctor is free at {free 3}, {free 4} and {free 5}.
        ru: Для пациентов 3, 4 и 5 врач свободен в моменты {free 3}, {free 4} и {free 5}.
        uk: Для пацієнтів 3, 4 і 5 лікар вільний у моменти {free 3}, {free 4} і {free 5}.
      - en: |
          Patients 3, 4, 5: max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.
        ru: |
          Пациенты 3, 4, 5: max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.
        uk: |
          Пацієнти 3, 4, 5: max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.
