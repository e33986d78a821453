package Overriders is
   package Roots is
      type Root is tagged null record;
      procedure Draw (R : Root);
      type Queue is synchronized interface;
      procedure Put (Q : in out Queue; N : Natural) is abstract;
      procedure Take (Q : in out Queue) is null with Synchronization => By_Entry;
      type Gauge is limited interface;
      procedure Show (G : Gauge) is abstract;
      function Read (G : in out Gauge) return Integer is abstract;
      type Job is task interface;
      procedure Run (J : in out Job) is abstract with Synchronization => By_Protected_Procedure;  -- error: illegal-tasking 9.5(14)
      procedure Plain (R : Root) with Synchronization => By_Entry;  -- error: illegal-tasking 9.5(11)
   end Roots;
   use Roots;

   type Heir is new Root with null record;
   not overriding procedure Draw (H : Heir);  -- error: illegal-overriding 8.3.1(6)
   overriding procedure Drew (H : Heir);  -- error: illegal-overriding 8.3.1(5)
   overriding function "=" (L, R : Heir) return Boolean;
   not overriding procedure Alone (N : Integer);  -- error: illegal-overriding 8.3.1(4)

   type Hidden is tagged private;
   overriding procedure Draw (H : Hidden);  -- error: illegal-overriding 8.3.1(5)

   protected type Good is new Queue with
      overriding procedure Put (N : Natural);
      overriding entry Take;
      not overriding procedure Clear;
   end Good;
   protected type Bad is new Queue with
      procedure Put (N : Integer);  -- error: illegal-tasking 9.4(11.7)
      procedure Take;  -- error: illegal-tasking 9.5(15)
      overriding procedure Clear;  -- error: illegal-overriding 9.4(11.10)
   end Bad;
   task type Lazy is new Queue with  -- error: illegal-tasking 9.1(9.9)
      not overriding entry Take;  -- error: illegal-overriding 9.5.2(13.1)
   end Lazy;
   protected type Meter is new Gauge with
      procedure Show;  -- error: illegal-tasking 9.4(11.9)
      function Read return Integer;  -- error: illegal-tasking 9.4(11.9)
   end Meter;
   task type Twice is new Queue with
      entry Put (N : Natural);
      entry Take;
   end Twice;
   procedure Put (T : in out Twice; N : Natural);  -- error: illegal-tasking 9.1(9.5)

   generic
      type Parent is tagged private;
   package Mixins is
      type Mixed is new Parent with null record;
      not overriding procedure Draw (M : Mixed);
   end Mixins;
   generic
      type Parent is tagged private;
   package Private_Mixins is
      type Mixed is new Parent with null record;
   private
      not overriding procedure Draw (M : Mixed) with Pre'Class => True;
   end Private_Mixins;
   package Clashing is new Mixins (Root);  -- error: illegal-generic-actual 8.3.1(6)
   package Apart is new Private_Mixins (Root);

   generic
      type First is private;
      type Second is private;
   package Pairs is
      procedure Plain (F : First);
      procedure Plain (S : Second);
   end Pairs;
   generic
      type First is private;
      type Second is private;
   package Tagged_Pairs is
      type Pair is tagged null record;
      procedure Set (P : Pair; F : First);
      procedure Set (P : Pair; S : Second);
   end Tagged_Pairs;
   package Harmless is new Pairs (Integer, Integer);
   package Ambiguous is new Tagged_Pairs (Integer, Integer);  -- error: illegal-generic-actual 8.3(26)

   generic
      type Answer is private;
   package Tests is
      function "/=" (L, R : Root'Class) return Answer;
   end Tests;
   package Boolean_Tests is new Tests (Boolean);  -- error: illegal-generic-actual 6.6(5)
private
   type Hidden is new Root with null record;
end Overriders;
