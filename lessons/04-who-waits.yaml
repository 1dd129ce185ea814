format: 1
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

    - the patient has left the registry, at **A(M+1)**;
    - a doctor is free, at **V(p)**.

    Whoever is ready first has to wait. So the visit starts at the later of the two times, and
    ends β after that.
  ru: |
    В поликлинике одна регистратура, {m} врача и одна касса. Первые два пациента заходят сразу.
    Начиная с третьего, для приёма нужны две вещи:

    - пациент вышел из регистратуры, момент **A(M+1)**;
    - врач свободен, момент **V(p)**.

    Кто готов раньше, тот и ждёт. Приём начинается в более поздний из двух моментов и кончается
    через β.
  uk: |
    У поліклініці одна реєстратура, {m} лікарі й одна каса. Перші два пацієнти заходять одразу.
    Починаючи з третього, для прийому потрібні дві речі:

    - пацієнт вийшов із реєстратури, момент **A(M+1)**;
    - лікар вільний, момент **V(p)**.

    Хто готовий раніше, той і чекає. Прийом починається в пізніший із двох моментів і
    закінчується через β.
instance:
  m: 2
  alpha: [1, 2, 4, 1, 3]
  beta: [4, 6, 5, 2, 3]
  gamma: [2, 1, 2, 3, 1]
assume:
  - m = 2
  - free 3 < A 3
  - free 4 > A 4
  - free 5 = A 5
  - length no-wait-for-job != length
  - length no-wait-for-processor != length
treats:
  - no-wait-for-job
  - no-wait-for-processor
  - min-for-max
  - alpha-added-again
  - beta-of-previous-job

tasks:
  - watch:
      en: |
        Both doctors have a patient. Step 2 finds the one who is free first: at {free 3}.

        Press Enter to move on.
      ru: |
        Оба врача заняты. Шаг 2 находит того, кто освободится первым: в момент {free 3}.

        Нажмите Enter.
      uk: |
        Обидва лікарі зайняті. Крок 2 знаходить того, хто звільниться першим: у момент {free 3}.

        Натисніть Enter.
    from: step 2 for job 3
    to: step 3 for job 3
    notes:
      - at: step 3 for job 3
        text:
          en: |
            Patient 3 is at the registry until {A 3}. The doctor waits: see the dots in that
            row. The visit ends at {A 3} + {beta 3}, not at {free 3} + {beta 3}.
          ru: |
            Пациент 3 в регистратуре до момента {A 3}. Врач ждёт: видите точки в его строке?
            Приём кончится в {A 3} + {beta 3}, а не в {free 3} + {beta 3}.
          uk: |
            Пацієнт 3 у реєстратурі до моменту {A 3}. Лікар чекає: бачите крапки в його рядку?
            Прийом закінчиться в {A 3} + {beta 3}, а не в {free 3} + {beta 3}.

  - predict: who waits at step 3 for job 4
    text:
      en: |
        Patient 4 gets through the registry quickly.

        Type the number of your answer, and press Enter.
      ru: |
        Пациент 4 проходит регистратуру быстро.

        Введите номер ответа и нажмите Enter.
      uk: |
        Пацієнт 4 проходить реєстратуру швидко.

        Введіть номер відповіді й натисніть Enter.
    hint:
      en: The patient is ready at {A 4}, and the doctor at {free 4}.
      ru: Пациент готов в момент {A 4}, а врач — в момент {free 4}.
      uk: Пацієнт готовий у момент {A 4}, а лікар — у момент {free 4}.

  - predict: step 3 for job 4
    text:
      en: So when does the visit of patient 4 end?
      ru: Когда же кончится приём пациента 4?
      uk: Коли ж закінчиться прийом пацієнта 4?
    hint:
      en: It cannot start before the doctor is free, at {free 4}.
      ru: Он не начнётся, пока врач не освободится, то есть до момента {free 4}.
      uk: Він не почнеться, доки лікар не звільниться, тобто до моменту {free 4}.

  - predict: who waits at step 3 for job 5
    text:
      en: Now patient 5. Work out both times before you answer.
      ru: Теперь пациент 5. Прежде чем ответить, найдите оба момента.
      uk: Тепер пацієнт 5. Перш ніж відповісти, знайдіть обидва моменти.
    hint:
      en: Compare A(5) = {A 5} with V(p) = {free 5}.
      ru: Сравните A(5) = {A 5} и V(p) = {free 5}.
      uk: Порівняйте A(5) = {A 5} і V(p) = {free 5}.

  - choose:
      en: Which one formula covers all three cases?
      ru: Какая одна формула охватывает все три случая?
      uk: Яка одна формула охоплює всі три випадки?
    at: step 3 for job 5
    options:
      - text: V(p) + β
        feedback:
          en: Then patient 3 would see the doctor at {free 3}, while still at the registry.
          ru: Тогда пациент 3 попал бы к врачу в момент {free 3}, ещё стоя в регистратуре.
          uk: Тоді пацієнт 3 потрапив би до лікаря в момент {free 3}, ще стоячи в реєстратурі.
      - text: A + β
        feedback:
          en: Then patient 4 would walk in at {A 4}, on somebody else's visit.
          ru: Тогда пациент 4 вошёл бы в момент {A 4}, во время чужого приёма.
          uk: Тоді пацієнт 4 увійшов би в момент {A 4}, під час чужого прийому.
      - text: V(p) + A + β
        feedback:
          en: |
            V(p) and A are readings of one clock. The two waits run at the same time, and do not
            add up.
          ru: V(p) и A — показания одних часов. Оба ожидания идут одновременно и не складываются.
          uk: |
            V(p) і A — покази одного годинника. Обидва очікування йдуть одночасно й не
            додаються.
      - text: max(V(p), A) + β
        right: true
        feedback:
          en: Yes. The article's if and else are this maximum, written out.
          ru: Да. «Если» и «иначе» в статье — это тот же максимум, только расписанный.
          uk: Так. «Якщо» та «інакше» у статті — це той самий максимум, лише розписаний.
    hint:
      en: The visit starts when **both** are ready.
      ru: Приём начинается, когда готовы **оба**.
      uk: Прийом починається, коли готові **обидва**.

  - sheet: [finish]
    instance:
      m: 2
      alpha: [2, 1, 1, 6]
      beta: [4, 5, 3, 2]
      gamma: [1, 2, 1, 2]
    text:
      en: Another morning, with two doctors. When does each visit end?
      ru: Другое утро, врачей снова двое. Когда кончится каждый приём?
      uk: Інший ранок, лікарів знову двоє. Коли закінчиться кожен прийом?
    hint:
      en: |
        Patient 3 is ready at {A 3}, and a doctor at {free 3}. For patient 4 the times are {A 4}
        and {free 4}.
      ru: |
        Пациент 3 готов в момент {A 3}, врач — в {free 3}. Для пациента 4 это моменты {A 4} и
        {free 4}.
      uk: |
        Пацієнт 3 готовий у момент {A 3}, лікар — у {free 3}. Для пацієнта 4 це моменти {A 4} і
        {free 4}.
